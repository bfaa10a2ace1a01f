package dev.shaderproof.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;

/** Reads 256.0 as the integer that it is. Jackson would refuse it, or also cut 1.5 down to 1. */
final class WholeNumbers extends DelegatingDeserializer {
  private static final long serialVersionUID = 1;

  private WholeNumbers(JsonDeserializer<?> integers) {
    super(integers);
  }

  static SimpleModule module() {
    return new SimpleModule()
        .addDeserializer(Integer.class, of(Integer.class))
        .addDeserializer(int.class, of(int.class));
  }

  @SuppressWarnings("unchecked") // It gives what its delegate does.
  private static JsonDeserializer<Integer> of(Class<Integer> type) {
    JsonDeserializer<?> reader = new WholeNumbers(NumberDeserializers.find(type, type.getName()));
    return (JsonDeserializer<Integer>) reader;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> integers) {
    return new WholeNumbers(integers);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
        && parser.getDoubleValue() == (int) parser.getDoubleValue()) {
      return (int) parser.getDoubleValue();
    }
    return super.deserialize(parser, context);
  }
}
