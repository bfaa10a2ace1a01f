package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.check.expression.Initializers;
import dev.shaderproof.glsl.check.layout.InterfaceRules;
import dev.shaderproof.glsl.check.layout.LayoutPlacement;
import dev.shaderproof.glsl.check.layout.OpaqueUniforms;
import dev.shaderproof.glsl.check.layout.WrittenQualifiers;
import dev.shaderproof.glsl.check.scope.CheckRule;
import dev.shaderproof.glsl.check.scope.Phrases;
import dev.shaderproof.glsl.check.scope.QualifierSets;
import dev.shaderproof.glsl.constant.Constant;
import dev.shaderproof.glsl.index.Symbol;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.Qualifiers;
import dev.shaderproof.glsl.ir.Storage;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.syntax.QualifierWord;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.OpaqueType;
import dev.shaderproof.glsl.type.Precision;
import dev.shaderproof.glsl.type.SubroutineType;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Declarations of variables, local and global. */
final class Variables {
  private final UnitContext context;
  private final Initializers initializers;
  private final OpaqueUniforms opaqueUniforms;

  Variables(UnitContext context) {
    this.context = context;
    this.initializers = new Initializers(context);
    this.opaqueUniforms = new OpaqueUniforms(context);
  }

  List<Variable> declare(Declaration.Variables declaration) {
    WrittenQualifiers written = WrittenQualifiers.read(context, declaration.qualifiers());
    Storage storage = storageOf(written);
    Type base = context.types.resolve(declaration.type());
    Span typeSpan = declaration.type().span();
    List<Declaration.Declarator> declarators = declaration.declarators();
    if (declarators.isEmpty()) {
      checkEmpty(written, storage, base, typeSpan);
      return List.of();
    }
    base =
        checkType(written, storage, context.types.notVoid(base, typeSpan, "a variable"), typeSpan);
    String firstName = declarators.get(0).name().text();
    Precision precision =
        firstName.startsWith("gl_") && written.precision == null
            ? Precision.NONE
            : context.precisions.resolve(written, base, typeSpan);
    Layout layout = layoutOf(written, storage, base, firstName);
    Qualifiers qualifiers = new Qualifiers(storage, written.words, precision, layout);
    List<Variable> declared = new ArrayList<>(declarators.size());
    for (int i = 0; i < declarators.size(); i++) {
      Variable variable = declare(declarators.get(i), base, qualifiers);
      if (variable != null) {
        declared.add(variable);
      }
    }
    return declared;
  }

  /** A declaration without a name, such as {@code struct S {...};}. */
  private void checkEmpty(WrittenQualifiers written, Storage storage, Type type, Span span) {
    Layout layout = layoutOf(written, storage, type, "");
    if (type == Types.ATOMIC_UINT) {
      opaqueUniforms.setDefaultOffset(layout, span);
    }
    if (written.precision != null) {
      context.precisions.resolve(written, type, span);
    }
    if (type instanceof ArrayType array && !array.isSized()) {
      context.require(Feature.IMPLICITLY_SIZED_ARRAYS, span);
    }
  }

  private Layout layoutOf(WrittenQualifiers written, Storage storage, Type type, String name) {
    if (written.firstLayout == null || !context.scopes.isGlobal()) {
      return Layout.EMPTY;
    }
    if ((written.has(QualifierWord.ATTRIBUTE) || written.has(QualifierWord.VARYING))
        && !context.allows(Feature.LAYOUT_ON_VARYINGS)) {
      written.refuseLayout(context, "a variable declared with '" + written.storage + "'");
    }
    return LayoutPlacement.check(
        context, written.layout, LayoutPlacement.Site.VARIABLE, storage, type, name);
  }

  private Storage storageOf(WrittenQualifiers written) {
    if (written.list.isEmpty()) {
      return Storage.PLAIN;
    }
    if (!context.scopes.isGlobal()) {
      written.allowOnly(context, QualifierSets.LOCAL, "a local variable");
      written.refuseLayout(context, "a local variable");
      written.refuseSubroutine(context, "a local variable");
      return Storage.PLAIN;
    }
    QualifierWord word = written.storage;
    Storage storage = word == null ? Storage.PLAIN : globalStorage(word, written.spanOf(word));
    if (word != null && written.has(QualifierWord.CONST)) {
      context.report(
          CheckRule.CONFLICTING_QUALIFIERS, written.spanOf(word), word, QualifierWord.CONST);
    }
    InterfaceRules.checkQualifiers(context, written, storage);
    return storage;
  }

  private Storage globalStorage(QualifierWord word, Span span) {
    Stage stage = context.stage();
    if (word == QualifierWord.VARYING
        && stage == Stage.GEOMETRY
        && context.allows(Feature.GEOMETRY_VARYINGS)) {
      context.report(CheckRule.NONPORTABLE_VARYING, span).hint("write 'in' or 'out'");
      return Storage.PLAIN;
    }
    boolean fits =
        switch (word) {
          case ATTRIBUTE -> stage == Stage.VERTEX;
          case VARYING -> stage == Stage.VERTEX || stage == Stage.FRAGMENT;
          case SHARED -> stage == Stage.COMPUTE;
          case IN, OUT -> stage != Stage.COMPUTE;
          default -> true;
        };
    if (!fits) {
      context.report(CheckRule.WRONG_STAGE, span, "'" + word + "'", stage.title());
    } else if (word == QualifierWord.IN || word == QualifierWord.OUT) {
      context.require(Feature.IN_OUT_VARIABLES, span);
    } else if (word == QualifierWord.BUFFER) {
      context.report(CheckRule.MISPLACED_QUALIFIER, span, word, "a variable outside a block");
    } else if (word == QualifierWord.INOUT) {
      if (stage == Stage.FRAGMENT && context.allows(Feature.IN_OUT_VARIABLES)) {
        context.require(Feature.FRAMEBUFFER_FETCH, span);
      } else {
        context.report(CheckRule.MISPLACED_QUALIFIER, span, word, "a global variable");
      }
    }
    return switch (word) {
      case ATTRIBUTE, IN -> Storage.IN;
      case VARYING -> stage == Stage.VERTEX ? Storage.OUT : Storage.IN;
      case OUT, INOUT -> Storage.OUT;
      case UNIFORM -> Storage.UNIFORM;
      case BUFFER -> Storage.BUFFER;
      default -> Storage.SHARED;
    };
  }

  /** The rules that hold between the qualifiers and the type, whatever the names. */
  private Type checkType(WrittenQualifiers written, Storage storage, Type type, Span span) {
    if (type.isError()) {
      return type;
    }
    boolean global = context.scopes.isGlobal();
    if (written.memory != null && global && !type.containsImage() && storage != Storage.BUFFER) {
      written.refuse(context, written.memory, "a variable that is not an image or in a buffer");
    }
    if (type.containsOpaque()
        && storage != Storage.UNIFORM
        && !written.has(QualifierWord.UNIFORM)) {
      String place = global ? Phrases.variable(context.stage(), storage) : "a local variable";
      context
          .report(CheckRule.MISPLACED_OPAQUE_TYPE, span, type, place)
          .hint("it can only be a uniform or a function's parameter");
      return Types.ERROR;
    }
    if (written.subroutine == null || !global) {
      return context.types.notSubroutine(type, span);
    }
    if (storage != Storage.UNIFORM || !written.subroutine.types().isEmpty()) {
      written.refuseSubroutine(context, "this variable");
    } else if (!(type.withoutArrays() instanceof SubroutineType)) {
      context.report(CheckRule.NOT_A_SUBROUTINE_TYPE, span, type);
      return Types.ERROR;
    }
    return type;
  }

  private @Nullable Variable declare(
      Declaration.Declarator declarator, Type base, Qualifiers qualifiers) {
    Name name = declarator.name();
    Type type = context.types.withSizes(base, declarator.arraySizes());
    boolean global = context.scopes.isGlobal();
    if (global
        && name.text().startsWith("gl_")
        && Redeclarations.builtInVariable(context, declarator, type, qualifiers)) {
      return null;
    }
    // The name is not yet in scope in its own initializer.
    Expr value = null;
    if (declarator.initializer() != null) {
      value = initializers.check(declarator.initializer(), name, type, qualifiers);
      type = type.containsUnsizedArray() ? value.type() : type;
    } else {
      if (qualifiers.has(QualifierWord.CONST) && qualifiers.storage() == Storage.PLAIN) {
        context.report(CheckRule.MISSING_INITIALIZER, name.span(), name);
        type = Types.ERROR;
      }
      type = checkUnsized(type, name, qualifiers);
    }
    if (Redeclarations.userArray(context, name, type, qualifiers, value)) {
      return null;
    }
    Constant constant = null;
    if (value != null && qualifiers.has(QualifierWord.CONST)) {
      constant = value.constant();
      type = value.type().isError() ? Types.ERROR : type;
    }
    Variable variable = new Variable(name.text(), name.span(), type, qualifiers, global);
    variable.initialize(value, constant);
    context.scopes.declareVariable(name, variable);
    context.index.declared(name, new Symbol.OfVariable(variable));
    if (global) {
      context.globals.add(variable);
      checkGlobal(variable);
    }
    return variable;
  }

  private Type checkUnsized(Type type, Name name, Qualifiers qualifiers) {
    if (!(type instanceof ArrayType array) || !type.containsUnsizedArray()) {
      return type;
    }
    if (array.element().containsUnsizedArray()) {
      context.report(CheckRule.MISSING_ARRAY_SIZE, name.span(), "an inner dimension");
      return Types.ERROR;
    }
    boolean allowed =
        context.vertexArrays.isPerVertex(qualifiers)
            || context.require(Feature.IMPLICITLY_SIZED_ARRAYS, name.span());
    return allowed ? type : Types.ERROR;
  }

  private void checkGlobal(Variable variable) {
    if (variable.type().containsError()) {
      return;
    }
    Type element = variable.type().withoutArrays();
    if (variable.storage().isInOrOut()) {
      context.vertexArrays.declare(variable);
      InterfaceRules.checkVariable(context, variable);
      context.outputLayouts.declare(variable);
    } else if (element instanceof OpaqueType opaque) {
      opaqueUniforms.declare(variable, opaque);
    }
  }
}
