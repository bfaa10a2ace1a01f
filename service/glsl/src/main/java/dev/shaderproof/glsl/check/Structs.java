package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.check.layout.WrittenQualifiers;
import dev.shaderproof.glsl.check.scope.CheckRule;
import dev.shaderproof.glsl.check.scope.QualifierSets;
import dev.shaderproof.glsl.index.Symbol;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.syntax.TypeSyntax;
import dev.shaderproof.glsl.type.Precision;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The definitions of structs, and the members that structs and blocks have alike. */
final class Structs {
  private final UnitContext context;

  Structs(UnitContext context) {
    this.context = context;
  }

  Type define(TypeSyntax.Struct struct) {
    List<StructType.Field> fields = new ArrayList<>();
    Map<String, Name> names = new HashMap<>();
    for (Declaration.Variables member : struct.members()) {
      WrittenQualifiers written = WrittenQualifiers.read(context, member.qualifiers());
      written.allowOnly(context, QualifierSets.PRECISION, "a struct's member");
      written.refuseLayout(context, "a struct's member");
      written.refuseSubroutine(context, "a struct's member");
      Type base = memberBase(member, Feature.EMBEDDED_STRUCTS);
      Precision precision = context.precisions.resolve(written, base, member.type().span());
      if (base.containsAtomicCounter()) {
        context.report(
            CheckRule.MISPLACED_OPAQUE_TYPE, member.type().span(), base, "a struct's member");
      }
      for (Declaration.Declarator declarator : member.declarators()) {
        Name name = declarator.name();
        Type type =
            context.types.sized(
                context.types.withSizes(base, declarator.arraySizes()),
                name.span(),
                "a struct's member");
        context.scopes.checkSpelling(name);
        if (isNewMember(names, name)) {
          fields.add(new StructType.Field(name.text(), type, precision));
        }
      }
    }
    Name name = struct.name();
    StructType parsed = StructType.struct(name == null ? "" : name.text(), fields);
    Type type =
        fields.isEmpty()
            ? Types.ERROR
            : context.limited(
                anySkipped(struct.members()) ? parsed.asIncomplete() : parsed, struct.span());
    if (name != null) {
      context.scopes.declareType(name, type);
    }
    if (type instanceof StructType defined) {
      for (int i = 0; i < fields.size(); i++) {
        Name field = Objects.requireNonNull(names.get(fields.get(i).name()));
        context.index.declared(field, new Symbol.OfField(defined, i));
      }
    }
    return type;
  }

  /** Whether one of the members could not be parsed. */
  static boolean anySkipped(List<Declaration.Variables> members) {
    for (Declaration.Variables member : members) {
      if (member.type().skipped() != null) {
        return true;
      }
    }
    return false;
  }

  /** The type that a struct's or block's member declaration starts with. */
  Type memberBase(Declaration.Variables member, Feature embedding) {
    Span span = member.type().span();
    if (member.type() instanceof TypeSyntax.Struct) {
      context.require(embedding, span);
    }
    return context.types.notSubroutine(
        context.types.notVoid(context.types.resolve(member.type()), span, "a member"), span);
  }

  /** Adds a member's name to those seen so far, or reports that it is there already. */
  boolean isNewMember(Map<String, Name> names, Name name) {
    Name earlier = names.putIfAbsent(name.text(), name);
    if (earlier != null) {
      context
          .report(CheckRule.DUPLICATE_MEMBER, name.span(), name)
          .related(earlier.span(), "first declared here");
    }
    return earlier == null;
  }
}
