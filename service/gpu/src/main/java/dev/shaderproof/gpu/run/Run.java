package dev.shaderproof.gpu.run;

import static org.lwjgl.opengl.GL11C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11C.glGetError;
import static org.lwjgl.opengl.GL20C.glUseProgram;
import static org.lwjgl.opengl.GL43C.glDispatchCompute;

import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.Region;
import dev.shaderproof.gpu.context.Capability;
import dev.shaderproof.gpu.context.GlContext;
import dev.shaderproof.gpu.context.GlFailure;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.Reply;
import dev.shaderproof.gpu.protocol.Texels;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of one command list as it runs. */
final class Run {
  private final Runner runner;

  private final Resources resources;
  private final Map<Integer, Bindings> programs = new HashMap<>();
  private @Nullable Bindings current;
  private @Nullable GlFramebuffer target;
  private Command.SetState state = Command.SetState.DEFAULT;
  private Command.SetLegacy legacy = Command.SetLegacy.DEFAULT;

  /** GL still has the state of an earlier job, or of a clear or a read. */
  private boolean stateIsStale = true;

  private boolean hasDispatched;

  Run(Runner runner) {
    this.runner = runner;

    this.resources = new Resources(runner.context, runner.scratch, runner.spareTextures);
  }

  /** Goes on after other requests: a build leaves no program in use. */
  Run resume() {
    if (current != null) {
      current.program().use();
    }
    return this;
  }

  void execute(Command command, Outbox outbox) throws IOException {
    if (command instanceof Command.SetUniform set) {
      current().program().setUniform(set.name(), set.data(), runner.scratch);
    } else if (command instanceof Command.CreateTexture create) {
      resources.create(create);
    } else if (command instanceof Command.CreateBuffer create) {
      resources.create(create);
    } else if (command instanceof Command.CreateMesh create) {
      resources.create(create);
    } else if (command instanceof Command.GenerateMipmaps generate) {
      resources.fillBlanks();
      resources.texture(generate.texture()).generateMipmaps();
    } else if (command instanceof Command.WriteBuffer write) {
      resources.buffer(write.buffer()).write(write.offset(), runner.scratch.copyOf(write.data()));
    } else if (command instanceof Command.BindTarget bind) {
      newTarget().attach(bind);
    } else if (command instanceof Command.BindTextureTarget bind) {
      newTarget().attach(bind);
    } else if (command instanceof Command.SetSubroutine set) {
      current().add(set);
    } else if (command instanceof Command.Clear clear) {
      target().clear(clear);
      stateIsStale = true;
    } else if (command instanceof Command.ClearDepth clear) {
      target().clearDepth(clear.depth());
      stateIsStale = true;
    } else if (command instanceof Command.UseProgram use) {
      useProgram(use.program());
    } else if (command instanceof Command.BindTexture bind) {
      current().add(bind);
    } else if (command instanceof Command.BindImage bind) {
      current().add(bind);
    } else if (command instanceof Command.BindUniformBlock bind) {
      current().add(bind);
    } else if (command instanceof Command.BindStorageBlock bind) {
      current().add(bind);
    } else if (command instanceof Command.BindCounters bind) {
      current().add(bind);
    } else if (command instanceof Command.SetState set) {
      state = set;
      stateIsStale = true;
    } else if (command instanceof Command.SetLegacy set) {
      legacy = set;
      stateIsStale = true;
    } else if (command instanceof Command.Draw draw) {
      draw(draw);
    } else if (command instanceof Command.Dispatch dispatch) {
      dispatch(dispatch);
    } else if (command instanceof Command.ReadTexture read) {
      readTexture(read, outbox);
    } else if (command instanceof Command.ReadBuffer read) {
      GlBuffer buffer = resources.buffer(read.buffer());
      ByteBuffer bytes = buffer.readInto(outbox.lend(buffer.size()));
      outbox.send(new Reply.Data(bytes.remaining(), 1, 1, false), bytes);
    }
    checkErrors(command);
  }

  void cleanUp() {
    for (Bindings used : programs.values()) {
      used.program().use();
      used.program().resetUniforms(runner.scratch);
    }
    glUseProgram(0);
    if (target != null) {
      target.delete();
    }
    resources.delete();
    GlContext.clearErrors();
  }

  private void useProgram(int id) {
    current = programs.get(id);
    if (current == null) {
      current = new Bindings(runner.program(id), resources);
      programs.put(id, current);
    }
    current.program().use();
  }

  private GlFramebuffer newTarget() {
    if (target != null) {
      target.delete();
    }
    target = new GlFramebuffer(runner.context, resources, runner.soleFramebuffers);
    return target;
  }

  private void draw(Command.Draw draw) {
    stateIsStale |= target().clearBlanks();
    target().setViewport(state.viewport());
    Bindings bindings = prepare();
    try {
      resources.mesh(draw.mesh()).draw(draw, bindings.program(), runner.context);
    } finally {
      bindings.release(runner.context);
    }
  }

  private void dispatch(Command.Dispatch dispatch) {
    runner.context.require(Capability.COMPUTE);
    if (!hasDispatched) {
      hasDispatched = true;
      runner.scrubber.scrub(resources);
      current().program().use();
    }
    Bindings bindings = prepare();
    glDispatchCompute(dispatch.x(), dispatch.y(), dispatch.z());
    bindings.release(runner.context);
  }

  private Bindings prepare() {
    if (stateIsStale) {
      runner.fixedState.apply(state);
      runner.fixedState.apply(legacy);
      stateIsStale = false;
    }
    resources.fillBlanks();
    current().bind();
    return current();
  }

  private void readTexture(Command.ReadTexture read, Outbox outbox) throws IOException {
    resources.fillBlanks();
    GlTexture texture = resources.texture(read.texture());
    Command.CreateTexture shape = texture.shape();
    Region region = read.region().orElse(new Region(0, 0, shape.width(), shape.height()));
    if (!isWithin(region.x(), region.width(), shape.width())
        || !isWithin(region.y(), region.height(), shape.height())) {
      throw GlFailure.rejected("the region to read lies outside " + GlTexture.describe(shape));
    }
    if (runner.context.isEs() && texture.format() == PixelFormat.DEPTH32F) {
      texture = copyDepth(texture);
    }
    boolean flip = PixelReader.orderRows(runner.context, read.topDown()) != read.topDown();
    ByteBuffer pixels =
        PixelReader.read(texture, region, runner.context, runner.soleFramebuffers, outbox);
    // A read that failed has left an earlier job's bytes in place.
    checkErrors(read);
    runner.context.checkNotLost();
    int rowBytes = region.width() * Texels.bytes(shape.format());
    outbox.send(new Reply.Data(rowBytes, region.height(), shape.depth(), flip), pixels);
  }

  private GlTexture copyDepth(GlTexture depth) {
    runner.fixedState.apply(Command.SetState.DEFAULT);
    stateIsStale = true;
    GlTexture copy = runner.depthCopier.copy(depth, resources);
    if (current != null) {
      current.program().use();
    }
    if (target != null) {
      target.bind();
    }
    return copy;
  }

  private static boolean isWithin(int start, int length, int size) {
    return start >= 0 && length > 0 && length <= size - start;
  }

  private Bindings current() {
    if (current == null) {
      throw GlFailure.rejected("no program is in use");
    }
    return current;
  }

  private GlFramebuffer target() {
    if (target == null) {
      throw GlFailure.rejected("no target is bound");
    }
    return target;
  }

  private static void checkErrors(Command command) {
    int error = glGetError();
    if (error != GL_NO_ERROR) {
      throw GlFailure.of(error, action(command));
    }
  }

  private static String action(Command command) {
    if (command instanceof Command.Draw draw) {
      return "draw " + draw.primitive().wireName() + " with this program and state";
    } else if (command instanceof Command.Dispatch size) {
      return "dispatch " + size.x() + "x" + size.y() + "x" + size.z() + " work groups";
    } else if (command instanceof Command.CreateTexture shape) {
      return "make " + GlTexture.describe(shape);
    } else if (command instanceof Command.CreateBuffer buffer) {
      return "make a buffer of " + buffer.size() + " bytes";
    } else if (command instanceof Command.SetUniform set) {
      return "set '" + set.name() + "'";
    } else if (command instanceof Command.BindTexture bind) {
      return "filter or wrap '" + bind.name() + "' as asked";
    } else if (command instanceof Command.ReadTexture) {
      return "read a texture back";
    }
    return "run " + command.getClass().getSimpleName();
  }
}
