package dev.shaderproof.glsl.syntax;

import dev.shaderproof.glsl.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as written, with the brackets that follow it directly, outermost first. */
public sealed interface TypeSyntax {
  List<ArraySize> arraySizes();

  Span span();

  /** See {@link Invalid#skipped}. */
  default @Nullable List<Name> skipped() {
    return null;
  }

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of type, so that none can be passed over in silence. */
  interface Visitor<R> {
    R visit(Builtin node);

    R visit(Named node);

    R visit(Struct node);

    R visit(Invalid node);
  }

  /**
   * A type keyword such as {@code void}, {@code mat2x2} or {@code sampler2D}. If the version lacks
   * it, that has been reported already.
   */
  record Builtin(Name name, List<ArraySize> arraySizes, Span span) implements TypeSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An identifier, which ought to name a struct or a subroutine type. */
  record Named(Name name, List<ArraySize> arraySizes, Span span) implements TypeSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code struct S { ... }}. The grammar wants a member, so none means a reported error. */
  record Struct(
      @Nullable Name name,
      List<Declaration.Variables> members,
      List<ArraySize> arraySizes,
      Span span)
      implements TypeSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A type that has been reported.
   *
   * @param skipped null, unless this stands for a whole member or parameter that could not be
   *     parsed: then the identifiers in it, any of which it may have declared
   */
  record Invalid(List<ArraySize> arraySizes, @Nullable List<Name> skipped, Span span)
      implements TypeSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
