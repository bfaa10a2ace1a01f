package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.check.expression.TypeResolver;
import dev.shaderproof.glsl.check.layout.WrittenQualifiers;
import dev.shaderproof.glsl.check.scope.Binding;
import dev.shaderproof.glsl.check.scope.Body;
import dev.shaderproof.glsl.check.scope.CheckRule;
import dev.shaderproof.glsl.check.scope.QualifierSets;
import dev.shaderproof.glsl.index.Symbol;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.Qualifiers;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.ir.Storage;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.syntax.QualifierWord;
import dev.shaderproof.glsl.syntax.Statement;
import dev.shaderproof.glsl.syntax.TypeSyntax;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.Precision;
import dev.shaderproof.glsl.type.Signature;
import dev.shaderproof.glsl.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prototypes and definitions of functions. */
final class Functions {
  private final UnitContext context;
  private final List<Function> all = new ArrayList<>();

  private final Subroutines subroutines;

  Functions(UnitContext context) {
    this.context = context;
    this.subroutines = new Subroutines(context);
  }

  List<Function> all() {
    return all;
  }

  void declare(Declaration.Function syntax) {
    Name name = syntax.name();
    if (!context.scopes.isGlobal()) {
      context.require(Feature.LOCAL_PROTOTYPES, name.span());
    }
    WrittenQualifiers written = WrittenQualifiers.read(context, syntax.qualifiers());
    written.allowOnly(context, QualifierSets.RETURN_TYPE, "a function's result");
    Type returnType = returnType(syntax.returnType());
    Precision precision =
        context.precisions.resolve(written, returnType, syntax.returnType().span());
    List<Variable> parameters = new ArrayList<>(syntax.parameters().size());
    for (Declaration.Parameter parameter : syntax.parameters()) {
      parameters.add(parameter(parameter));
    }
    Function declared = new Function(name.text(), name.span(), returnType, precision, parameters);
    if (written.subroutine != null && written.subroutine.types().isEmpty()) {
      subroutines.declareType(syntax, written, declared);
      return;
    }
    checkMain(declared);
    Function function = register(syntax, declared);
    Symbol symbol = new Symbol.OfFunction(function);
    context.index.declared(name, symbol);
    context.index.visible(name.span(), symbol);
    subroutines.declareFunction(syntax, written, function);
    if (syntax.body() != null) {
      define(function, declared, syntax.body());
    }
  }

  private Type returnType(TypeSyntax syntax) {
    Span span = syntax.span();

    int errors = context.errorCount();
    Type type = context.types.sized(context.types.resolve(syntax), span, "a function's result");
    if (type.containsOpaque()) {
      context.report(CheckRule.MISPLACED_OPAQUE_TYPE, span, type, "a function's result");
    } else if (context.errorCount() == errors) {
      context.accesses.requireWholeValue(type, span);
    }
    return context.types.notSubroutine(type, span);
  }

  private Variable parameter(Declaration.Parameter syntax) {
    WrittenQualifiers written = WrittenQualifiers.read(context, syntax.qualifiers());
    String place = "a parameter";
    written.allowOnly(context, QualifierSets.PARAMETER, place);
    written.refuseLayout(context, place);
    written.refuseSubroutine(context, place);
    Span typeSpan = syntax.type().span();

    if (syntax.type() instanceof TypeSyntax.Struct && context.language().isWebGl()) {
      context
          .reportNotInWebGl("defining a struct in a parameter", typeSpan)
          .hint("define it before the function");
    }
    TypeResolver types = context.types;
    Name name = syntax.name() == null ? new Name("", syntax.span()) : syntax.name();
    Type type = types.notVoid(types.resolveParameter(syntax.type()), typeSpan, place);
    type = types.withSizes(types.notSubroutine(type, typeSpan), syntax.arraySizes());
    type = types.sized(type, name.span(), place);
    if (!type.containsImage() && !type.containsError()) {
      written.refuse(context, written.memory, "a parameter that is not an image");
    }
    QualifierWord direction = written.storage;
    if (direction == QualifierWord.OUT || direction == QualifierWord.INOUT) {
      if (written.has(QualifierWord.CONST)) {
        context.report(
            CheckRule.CONFLICTING_QUALIFIERS,
            written.spanOf(direction),
            direction,
            QualifierWord.CONST);
      } else if (type.containsOpaque()) {
        context.report(
            CheckRule.MISPLACED_OPAQUE_TYPE, typeSpan, type, "an '" + direction + "' parameter");
      } else if (type instanceof ArrayType) {
        context.require(Feature.ARRAY_OUT_PARAMETERS, name.span());
      }
    }
    Precision precision = context.precisions.resolve(written, type, typeSpan);
    Qualifiers qualifiers =
        new Qualifiers(Storage.PARAMETER, written.words, precision, Layout.EMPTY);
    Variable parameter = new Variable(name.text(), name.span(), type, qualifiers, false);
    if (syntax.name() != null) {
      context.index.declared(name, new Symbol.OfVariable(parameter));
    }
    return parameter;
  }

  private void checkMain(Function function) {
    boolean returnsValue = !function.returnType().isVoid() && !function.returnType().isError();
    if (function.name().equals("main") && (returnsValue || function.parameterCount() > 0)) {
      context.report(CheckRule.INVALID_MAIN, function.span());
    }
  }

  /** Enters the function in its scope, and returns the earlier declaration if there is one. */
  private Function register(Declaration.Function syntax, Function declared) {
    List<Function> overloads = overloads(syntax.name());
    Function earlier = context.functionTable.addIfAbsent(declared);
    if (earlier == null || declared.hasFaultyParameter()) {
      checkAgainstBuiltIns(declared);
      all.add(declared);
      overloads.add(declared);
      context.limitOverloads(overloads.size(), declared.span());
      return declared;
    }
    // Only local prototypes make a function known before its scope has it.
    if (context.allows(Feature.LOCAL_PROTOTYPES) && !overloads.contains(earlier)) {
      overloads.add(earlier);
    }
    if (syntax.body() != null && earlier.body() != null) {
      context
          .report(CheckRule.FUNCTION_REDEFINITION, declared.span(), declared)
          .related(earlier.span(), "first defined here");
      return declared;
    }
    String difference = difference(earlier, declared);
    if (difference != null) {
      context
          .report(CheckRule.PROTOTYPE_MISMATCH, declared.span(), declared.name(), difference)
          .related(earlier.span(), "first declared here");
      return declared;
    }
    if (syntax.body() == null && earlier.body() == null) {
      context.require(Feature.REPEATED_PROTOTYPES, declared.span());
    }
    return earlier;
  }

  private List<Function> overloads(Name name) {
    Binding symbol = context.scopes.findInThisScope(name.text());
    boolean besideVariable =
        symbol != null
            && symbol.variable != null
            && context.allows(Feature.SEPARATE_FUNCTION_NAMES);
    if (symbol == null || (symbol.overloads == null && !besideVariable)) {
      symbol = context.scopes.declare(name);
    }
    if (symbol.overloads == null) {
      symbol.overloads = new ArrayList<>(1);
    }
    return symbol.overloads;
  }

  private void checkAgainstBuiltIns(Function function) {
    if (context.allows(Feature.REDEFINING_BUILT_INS)) {
      return;
    }
    for (Signature builtIn : context.builtIns.functions(function.name())) {
      if (!context.allows(Feature.OVERLOADING_BUILT_INS)
          || builtIn.parameterTypes().equals(function.parameterTypes())) {
        context
            .report(
                CheckRule.BUILT_IN_FUNCTION_REDECLARED,
                function.span(),
                function.name(),
                context.language().version())
            .hint("give the function another name");
        return;
      }
    }
  }

  /** How two declarations with the same parameter types disagree, or null if they do not. */
  private @Nullable String difference(Function first, Function second) {
    if (first.returnType() != second.returnType()) {
      boolean faulty = first.returnType().containsError() || second.returnType().containsError();
      return faulty ? null : "return type";
    }
    boolean precise = context.allows(Feature.EFFECTIVE_PRECISIONS);
    if (precise && first.returnPrecision() != second.returnPrecision()) {
      return "return precision";
    }
    for (int i = 0; i < first.parameterCount(); i++) {
      Variable a = first.parameters().get(i);
      Variable b = second.parameters().get(i);
      boolean differs =
          a.direction() != b.direction()
              || a.has(QualifierWord.CONST) != b.has(QualifierWord.CONST)
              || (precise && a.qualifiers().precision() != b.qualifiers().precision());
      for (QualifierWord word : QualifierSets.MEMORY) {
        differs |= a.has(word) != b.has(word);
      }
      if (differs) {
        return "qualifier on parameter " + (i + 1);
      }
    }
    return null;
  }

  /** Opens a scope that holds the parameters. */
  private void declareParameters(List<Variable> parameters, Span body) {
    context.scopes.enter(body);
    for (Variable parameter : parameters) {
      if (!parameter.name().isEmpty()) {
        context.scopes.declareVariable(new Name(parameter.name(), parameter.span()), parameter);
      }
    }
  }

  private void define(Function function, Function declared, Statement.Block syntax) {
    Body outer = context.body;
    Body body = new Body(function);
    context.body = body;
    declareParameters(declared.parameters(), syntax.span());
    for (Variable parameter : declared.parameters()) {
      if (parameter.name().isEmpty() && !parameter.type().isError()) {
        context.allowWithWarning(Feature.UNNAMED_PARAMETERS, parameter.span());
      }
    }
    Stmt.Compound statements =
        new Statements(context, body).block(syntax, context.allows(Feature.HIDING_PARAMETERS));
    context.leaveScope();
    context.body = outer;
    function.define(declared.span(), declared.parameters(), statements);
    Type type = function.returnType();
    if (!body.returnSeen && !body.faulty && !type.isVoid() && !type.isError()) {
      context.report(CheckRule.NO_RETURN_STATEMENT, declared.span(), function.name(), type);
    }
  }
}
