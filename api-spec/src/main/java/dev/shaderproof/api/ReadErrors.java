package dev.shaderproof.api;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says in the caller's terms, not Jackson's, why a request could not be read. */
final class ReadErrors {
  private ReadErrors() {}

  static ProblemException toProblem(IOException error) {
    String pointer = error instanceof JsonMappingException mapping ? pointerOf(mapping) : "";
    Throwable cause =
        error instanceof JsonMappingException && error.getCause() != null
            ? error.getCause()
            : error;
    if (cause instanceof Fields.Missing missing) {
      String field = Json.pointer(pointer, missing.field);
      return ProblemException.badRequest(field, subject(field) + " is required");
    }
    if (cause instanceof StreamConstraintsException limit) {
      String detail =
          "the request is past a JSON limit: "
              + limit.getOriginalMessage().replaceAll(", from `.*`", "");
      Problem problem = ProblemException.badRequest(pointer, detail).problem();
      return new ProblemException(
          problem.toBuilder().code(Diagnostic.LIMIT_EXCEEDED).build(), null, null);
    }
    return ProblemException.badRequest(pointer, detail(error, cause, subject(pointer)));
  }

  private static String detail(IOException error, Throwable cause, String subject) {
    if (error instanceof UnrecognizedPropertyException unknown) {
      String known =
          unknown.getKnownPropertyIds().stream()
              .map(Object::toString)
              .sorted()
              .collect(Collectors.joining(", "));
      return "unknown field " + subject + "; the fields here are " + known;
    }
    if (cause instanceof InputCoercionException) {
      return subject + " is out of range";
    }
    if (cause instanceof StreamReadException syntax) {
      String reason =
          syntax
              .getOriginalMessage()
              .replaceAll("(?s) \\((start marker|for \\w+ starting) at .*|: enable `.*", "");
      return "the request is malformed" + place(syntax) + ": " + reason;
    }
    if (error instanceof InvalidNullException) {
      return subject + " must not be null";
    }
    if (error instanceof MismatchedInputException mismatch) {
      return mismatch.getOriginalMessage().startsWith("Trailing token")
          ? "the request goes on after its end" + place(mismatch)
          : subject + " must be " + expectation(mismatch.getTargetType());
    }
    return subject + " cannot be read: " + cause.getMessage();
  }

  private static String expectation(@Nullable Class<?> type) {
    if (type == null) {
      return "of another type";
    }
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(constant -> ((WireName) constant).wireName())
          .collect(Collectors.joining(", ", "one of ", ""));
    }
    if (List.class.isAssignableFrom(type)) {
      return "a list";
    }
    return switch (type.getSimpleName()) {
      case "String" -> "a string";
      case "Integer", "int" -> "a whole number";
      case "Double", "double" -> "a number";
      case "Boolean", "boolean" -> "true or false";
      case "byte[]", "byte" -> "a base64 string";
      case "Value" -> "a number, boolean, list or object";
      default -> "an object";
    };
  }

  private static String place(JsonProcessingException error) {
    JsonLocation at = error.getLocation();
    return at == null || at.getLineNr() < 1
        ? ""
        : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
  }

  private static String subject(String pointer) {
    return pointer.isEmpty() ? "the request" : "'" + pointer.substring(1) + "'";
  }

  private static String pointerOf(JsonMappingException error) {
    String pointer = "";
    for (JsonMappingException.Reference step : error.getPath()) {
      String name = step.getFieldName();
      pointer = Json.pointer(pointer, name == null ? String.valueOf(step.getIndex()) : name);
    }
    return pointer;
  }
}
