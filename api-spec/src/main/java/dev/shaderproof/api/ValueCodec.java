package dev.shaderproof.api;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes a {@link Value} as plain JSON. */
final class ValueCodec {
  private ValueCodec() {}

  static final class Reader extends JsonDeserializer<Value> {
    @Override
    public Value deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      return switch (parser.currentToken()) {
        case VALUE_TRUE, VALUE_FALSE -> Value.of(parser.getBooleanValue());
        case VALUE_NUMBER_INT ->
            parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                ? Value.of(parser.getDoubleValue())
                : Value.of(parser.getLongValue());
        case VALUE_NUMBER_FLOAT -> Value.of(parser.getDoubleValue());
        case VALUE_STRING -> text(parser.getText());
        case START_ARRAY -> items(parser, context);
        case START_OBJECT -> members(parser, context);
        default -> context.reportInputMismatch(Value.class, "expected a value");
      };
    }

    private static Value text(String text) {
      return switch (text) {
        case "NaN", "Infinity", "-Infinity" -> Value.of(Double.parseDouble(text));
        default -> new Value.Text(text);
      };
    }

    private Value items(JsonParser parser, DeserializationContext context) throws IOException {
      List<Value> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        try {
          items.add(deserialize(parser, context));
        } catch (JsonMappingException e) {
          throw JsonMappingException.wrapWithPath(e, items, items.size());
        }
      }
      return new Value.Items(List.copyOf(items));
    }

    private Value members(JsonParser parser, DeserializationContext context) throws IOException {
      Map<String, Value> members = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        try {
          members.put(name, deserialize(parser, context));
        } catch (JsonMappingException e) {
          throw JsonMappingException.wrapWithPath(e, members, name);
        }
      }
      return new Value.Members(members);
    }
  }

  static final class Writer extends JsonSerializer<Value> {
    @Override
    public void serialize(Value value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      if (value instanceof Value.Real real) {
        out.writeNumber(real.value());
      } else if (value instanceof Value.Int whole) {
        out.writeNumber(whole.value());
      } else if (value instanceof Value.Bool bool) {
        out.writeBoolean(bool.value());
      } else if (value instanceof Value.Text text) {
        out.writeString(text.value());
      } else if (value instanceof Value.Items list) {
        out.writeStartArray();
        for (Value item : list.items()) {
          serialize(item, out, provider);
        }
        out.writeEndArray();
      } else if (value instanceof Value.Members struct) {
        out.writeStartObject();
        for (Map.Entry<String, Value> member : struct.members().entrySet()) {
          out.writeFieldName(member.getKey());
          serialize(member.getValue(), out, provider);
        }
        out.writeEndObject();
      }
    }
  }
}
