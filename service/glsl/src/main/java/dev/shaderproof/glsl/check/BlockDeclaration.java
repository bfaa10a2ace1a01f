package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.check.layout.InterfaceRules;
import dev.shaderproof.glsl.check.layout.LayoutPlacement;
import dev.shaderproof.glsl.check.layout.MemberLocations;
import dev.shaderproof.glsl.check.layout.MemberOffsets;
import dev.shaderproof.glsl.check.layout.StageLayouts;
import dev.shaderproof.glsl.check.layout.WrittenQualifiers;
import dev.shaderproof.glsl.check.scope.Binding;
import dev.shaderproof.glsl.check.scope.CheckRule;
import dev.shaderproof.glsl.check.scope.Phrases;
import dev.shaderproof.glsl.check.scope.QualifierSets;
import dev.shaderproof.glsl.index.Symbol;
import dev.shaderproof.glsl.ir.Block;
import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.LayoutId;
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
import dev.shaderproof.glsl.type.Precision;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The check of one interface block's declaration. */
final class BlockDeclaration {
  private final UnitContext context;
  private final Declaration.InterfaceBlock syntax;
  private final WrittenQualifiers written;
  private final Storage storage;
  private final boolean builtIn;
  private final Layout layout;
  private final List<Variable> members = new ArrayList<>();

  private BlockDeclaration(
      UnitContext context,
      Declaration.InterfaceBlock syntax,
      WrittenQualifiers written,
      Storage storage) {
    this.context = context;
    this.syntax = syntax;
    this.written = written;
    this.storage = storage;
    String name = syntax.name().text();
    this.builtIn = name.equals("gl_PerVertex") || name.equals("gl_PerFragment");
    Layout own =
        LayoutPlacement.check(
            context, written.layout, LayoutPlacement.Site.BLOCK, storage, Types.VOID, name);
    this.layout =
        storage == Storage.OUT
            ? context.outputLayouts.inherit(own)
            : context.stageLayouts.blockDefaults(storage).with(own);
  }

  static void check(UnitContext context, Declaration.InterfaceBlock syntax) {
    WrittenQualifiers written = WrittenQualifiers.read(context, syntax.qualifiers());
    Storage storage = StageLayouts.interfaceOf(written.storage);
    if (storage != null) {
      new BlockDeclaration(context, syntax, written, storage).check();
      return;
    }
    context.report(CheckRule.MISSING_BLOCK_STORAGE, syntax.name().span(), syntax.name());
    if (syntax.instance() != null) {
      context.scopes.declareFaulty(syntax.instance());
    }
    for (Declaration.Variables member : syntax.members()) {
      for (Declaration.Declarator declarator : member.declarators()) {
        context.scopes.declareFaulty(declarator.name());
      }
    }
  }

  private void check() {
    checkHead();
    Map<String, Name> names = new HashMap<>();
    for (Declaration.Variables member : syntax.members()) {
      addMembers(member, names);
    }
    checkUnsizedMembers();
    if (storage == Storage.OUT) {
      context.outputLayouts.declare(layout, syntax.name(), members);
    }
    Block block = build();
    context.index.declared(syntax.name(), new Symbol.OfBlock(block));
    if (storage.isUniformOrBuffer()) {
      MemberOffsets.check(context, block);
    } else if (!builtIn) {
      MemberLocations.check(context, block);
    }
    if (!builtIn) {
      declareNames(block);
    } else if (block.type().isIncomplete() || !Redeclarations.builtInBlock(context, block)) {
      return;
    }
    context.blocks.add(block);
    context.blocksByType.put(block.type(), block);
    if (block.instance() != null) {
      context.vertexArrays.declare(block.instance());
    } else if (context.vertexArrays.isPerVertex(block.qualifiers())) {
      context.vertexArrays.reportNotArray(block.name(), storage, block.span());
    }
  }

  private void checkHead() {
    Span span = syntax.name().span();
    if (storage.isUniformOrBuffer()) {
      context.require(
          storage == Storage.UNIFORM ? Feature.UNIFORM_BLOCKS : Feature.BUFFER_BLOCKS, span);
    } else if (context.stage() == Stage.COMPUTE
        || !InterfaceRules.isBetweenStages(context.stage(), storage)) {
      context.report(CheckRule.WRONG_STAGE, span, Phrases.block(storage), context.stage().title());
    } else {
      context.require(Feature.IO_BLOCKS, span);
    }
    if (storage == Storage.UNIFORM
        && syntax.instance() != null
        && context.allows(Feature.UNIFORM_BLOCKS)) {
      context.require(Feature.BLOCK_INSTANCE_NAMES, syntax.instance().span());
    }
    written.allowOnly(context, QualifierSets.BLOCK, "a block");
    written.refuseSubroutine(context, "a block");
    checkWords(written);
    if (storage.isInOrOut()) {
      written.refuse(context, written.interpolation, "a whole block");
      written.refuse(context, QualifierWord.CENTROID, "a whole block");
      written.refuse(context, QualifierWord.SAMPLE, "a whole block");
    }
  }

  private void checkWords(WrittenQualifiers qualifiers) {
    InterfaceRules.checkQualifiers(context, qualifiers, storage);
    if (storage != Storage.BUFFER && qualifiers.memory != null) {
      qualifiers.refuse(context, qualifiers.memory, "anything in " + Phrases.block(storage));
    }
  }

  private void addMembers(Declaration.Variables member, Map<String, Name> names) {
    WrittenQualifiers own = WrittenQualifiers.read(context, member.qualifiers());
    own.allowOnly(context, QualifierSets.BLOCK_MEMBER, "a block's member");
    own.refuseSubroutine(context, "a block's member");
    if (own.storage != written.storage && StageLayouts.interfaceOf(own.storage) != null) {
      own.refuse(context, own.storage, "a member of " + Phrases.block(storage));
    }
    checkWords(own);
    Span typeSpan = member.type().span();
    Type base = context.structs.memberBase(member, Feature.STRUCTS_DEFINED_IN_BLOCKS);
    if (base.containsOpaque()) {
      context.report(CheckRule.MISPLACED_OPAQUE_TYPE, typeSpan, base, "a block's member");
      base = Types.ERROR;
    }
    Precision precision =
        builtIn && own.precision == null
            ? Precision.NONE
            : context.precisions.resolve(own, base, typeSpan);
    Layout ownLayout =
        LayoutPlacement.check(
            context, own.layout, LayoutPlacement.Site.MEMBER, storage, base, syntax.name().text());
    Qualifiers qualifiers =
        new Qualifiers(
            storage, QualifierSets.union(own.words, written.words), precision, ownLayout);
    for (Declaration.Declarator declarator : member.declarators()) {
      Name name = declarator.name();
      Type type = context.types.withSizes(base, declarator.arraySizes());
      if (syntax.instance() != null && !builtIn) {
        context.scopes.checkSpelling(name);
      }
      if (context.structs.isNewMember(names, name)) {
        Variable variable = new Variable(name.text(), name.span(), type, qualifiers, true);
        members.add(variable);
        context.index.declared(name, new Symbol.OfVariable(variable));
      }
    }
  }

  private void checkUnsizedMembers() {
    for (int i = 0; i < members.size(); i++) {
      Variable member = members.get(i);
      if (!(member.type() instanceof ArrayType array) || !array.containsUnsizedArray()) {
        continue;
      }
      if (array.element().containsUnsizedArray()) {
        context.report(CheckRule.MISSING_ARRAY_SIZE, member.span(), "an inner dimension");
        member.redeclare(member.span(), Types.ERROR, member.qualifiers());
      } else if (!builtIn && (storage != Storage.BUFFER || i < members.size() - 1)) {
        context.require(Feature.IMPLICITLY_SIZED_ARRAYS, member.span());
      }
    }
  }

  private Block build() {
    Layout inherited = Layout.EMPTY;
    for (Layout.Entry entry : layout.entries()) {
      LayoutId id = entry.id();
      if (id != LayoutId.LOCATION && id != LayoutId.BINDING && id != LayoutId.XFB_OFFSET) {
        inherited = inherited.with(entry);
      }
    }
    List<StructType.Field> fields = new ArrayList<>(members.size());
    for (Variable member : members) {
      Qualifiers qualifiers = member.qualifiers().with(inherited.with(member.layout()));
      member.redeclare(member.span(), member.type(), qualifiers);
      fields.add(new StructType.Field(member.name(), member.type(), qualifiers.precision()));
    }
    Name name = syntax.name();
    StructType type = StructType.block(name.text(), fields);
    type = Structs.anySkipped(syntax.members()) ? type.asIncomplete() : type;
    context.limited(type, name.span());
    Qualifiers qualifiers = new Qualifiers(storage, written.words, Precision.NONE, layout);
    Name instance = syntax.instance();
    return new Block(
        type,
        name.span(),
        qualifiers,
        members,
        instance == null ? null : instance(instance, type, qualifiers));
  }

  private Variable instance(Name name, StructType block, Qualifiers qualifiers) {
    Type type = context.types.withSizes(block, syntax.arraySizes());
    if (type instanceof ArrayType array) {
      boolean perVertex = context.vertexArrays.isPerVertex(qualifiers);
      if (array.dimensions() > (perVertex ? 2 : 1) && context.allows(Feature.ARRAYS_OF_ARRAYS)) {
        context.require(Feature.NESTED_BLOCK_ARRAYS, name.span());
      }
      if (array.element() instanceof ArrayType inner && hasOpenDimension(inner)) {
        context.report(CheckRule.MISSING_ARRAY_SIZE, name.span(), "an inner dimension");
        type = Types.ERROR;
      } else if (!array.isSized() && !perVertex) {
        context.report(CheckRule.MISSING_ARRAY_SIZE, name.span(), "an array of blocks");
        type = Types.ERROR;
      }
    }
    Variable instance = new Variable(name.text(), name.span(), type, qualifiers, true);
    context.index.declared(name, new Symbol.OfVariable(instance));
    return instance;
  }

  /** Unlike {@link Type#containsUnsizedArray}, this does not look at the block's members. */
  private static boolean hasOpenDimension(Type type) {
    return type instanceof ArrayType array
        && (!array.isSized() || hasOpenDimension(array.element()));
  }

  private void declareNames(Block block) {
    Binding symbol = context.scopes.findInThisScope(block.name());
    if (symbol != null
        && symbol.blockInterfaces != null
        && !symbol.blockInterfaces.contains(storage)) {
      symbol.blockInterfaces.add(storage);
    } else {
      context.scopes.declare(syntax.name()).blockInterfaces = EnumSet.of(storage);
    }
    for (Variable variable : block.instance() == null ? members : List.of(block.instance())) {
      context.scopes.declareVariable(new Name(variable.name(), variable.span()), variable);
    }
  }
}
