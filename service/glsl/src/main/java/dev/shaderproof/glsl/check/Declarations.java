package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.check.layout.InterfaceRules;
import dev.shaderproof.glsl.check.layout.WrittenQualifiers;
import dev.shaderproof.glsl.check.scope.CheckRule;
import dev.shaderproof.glsl.check.scope.QualifierSets;
import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.syntax.QualifierWord;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Hands each declaration to the part that checks it, and checks those that declare nothing. */
final class Declarations {
  private final UnitContext context;

  Declarations(UnitContext context) {
    this.context = context;
  }

  /** Checks a declaration at any scope, and returns the variables that it brings to life. */
  List<Variable> check(Declaration declaration) {
    if (declaration instanceof Declaration.Variables variables) {
      return context.variables.declare(variables);
    }
    if (declaration instanceof Declaration.Function function) {
      function(function);
    } else if (declaration instanceof Declaration.Precision precision) {
      context.precisions.declare(precision);
    } else if (declaration instanceof Declaration.InterfaceBlock block) {
      requireGlobal(block.name().span(), "a block");
      block(block);
    } else if (declaration instanceof Declaration.Defaults defaults) {
      requireGlobal(defaults.span(), "a default layout");
      context.stageLayouts.declare(defaults);
    } else if (declaration instanceof Declaration.Requalify requalify) {
      requalify(requalify);
    } else if (declaration instanceof Declaration.LanguageChange change) {
      context.changeLanguage(change.language());
    } else if (declaration instanceof Declaration.Invalid invalid) {
      unparsed(invalid);
    }
    return List.of();
  }

  /** With a parameter missing, the faults of the rest may be echoes. */
  private void function(Declaration.Function function) {
    for (Declaration.Parameter parameter : function.parameters()) {
      if (parameter.type().skipped() != null) {
        Diagnostics heard = context.mute();
        context.functions.declare(function);
        context.resume(heard);
        return;
      }
    }
    context.functions.declare(function);
  }

  /** Likewise with a member missing. */
  private void block(Declaration.InterfaceBlock block) {
    if (!Structs.anySkipped(block.members())) {
      BlockDeclaration.check(context, block);
      return;
    }
    Diagnostics heard = context.mute();
    BlockDeclaration.check(context, block);
    context.resume(heard);
    for (Declaration.Variables member : block.members()) {
      for (Name name : Objects.requireNonNullElse(member.type().skipped(), List.<Name>of())) {
        context.scopes.declareFaulty(name);
      }
    }
  }

  /** Takes in what could not be parsed, and gives what was understood of it. */
  Stmt unparsed(Declaration.Invalid invalid) {
    List<Stmt> understood = new ArrayList<>();
    if (invalid.variables() != null) {
      Diagnostics heard = context.mute();
      for (Variable variable : context.variables.declare(invalid.variables())) {
        understood.add(new Stmt.Declare(variable, variable.span()));
      }
      context.resume(heard);
    }
    for (Name name : invalid.names()) {
      context.scopes.declareFaulty(name);
    }
    if (context.body != null) {
      context.body.faulty = true;
    }
    Span span = invalid.span();
    understood.add(
        new Stmt.Evaluate(context.expressions.fragments(invalid.fragments(), span), span));
    return understood.size() == 1 ? understood.get(0) : new Stmt.Compound(understood, span);
  }

  private void requireGlobal(Span span, String what) {
    if (!context.scopes.isGlobal()) {
      context.report(CheckRule.NOT_AT_GLOBAL_SCOPE, span, what);
    }
  }

  private void requalify(Declaration.Requalify declaration) {
    WrittenQualifiers written = WrittenQualifiers.read(context, declaration.qualifiers());
    String place = "a variable that is already declared";
    int errors = context.errorCount();
    written.allowOnly(context, QualifierSets.REQUALIFICATION, place);
    written.refuseLayout(context, place);
    written.refuseSubroutine(context, place);
    if (written.has(QualifierWord.INVARIANT)) {
      requireGlobal(written.spanOf(QualifierWord.INVARIANT), "'invariant'");
    }
    boolean faulty = context.errorCount() > errors;
    for (Name name : declaration.names()) {
      if (faulty) {
        context.scopes.declareFaulty(name);
        continue;
      }
      Variable variable = context.expressions.variable(name);
      if (variable != null) {
        for (QualifierWord word : written.words) {
          requalify(variable, name, word);
        }
      }
    }
  }

  private void requalify(Variable variable, Name name, QualifierWord word) {
    if (word == QualifierWord.INVARIANT && !InterfaceRules.mayBeInvariant(context, variable)) {
      context.report(CheckRule.INVALID_INVARIANT, name.span(), name);
    } else if (variable.isGlobal() && !context.scopes.isGlobal()) {
      context.report(CheckRule.NOT_AT_GLOBAL_SCOPE, name.span(), "qualifying a global variable");
    } else if (variable.isUsed()) {
      context
          .report(CheckRule.REDECLARED_AFTER_USE, name.span(), name)
          .related(variable.firstUse(), "used here");
    } else {
      variable.redeclare(variable.span(), variable.type(), variable.qualifiers().with(word));
    }
  }
}
