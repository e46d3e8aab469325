package org.gas4j.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gas4j.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A parsed JSON value that knows its path, so that a wrong or absent one can be named. */
final class JsonTree {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .build();

  private final @Nullable Object value;
  private final String path;

  private JsonTree(@Nullable Object value, String path) {
    this.value = value;
    this.path = path;
  }

  static JsonTree parse(InputStream in) throws IOException {
    try (JsonParser parser = FACTORY.createParser(in)) {
      if (parser.nextToken() == null) {
        throw new InvalidInputException("it is empty");
      }
      JsonTree tree = new JsonTree(read(parser), "");
      if (parser.nextToken() != null) {
        throw new InvalidInputException("there is more text after its end");
      }
      return tree;
    }
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        object.put(key, read(parser));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    if (token.isNumeric()) {
      return parser.getDoubleValue();
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  private <T> T as(Class<T> type, String kind) {
    if (!type.isInstance(value)) {
      throw wrong(kind);
    }
    return type.cast(value);
  }

  InvalidInputException wrong(String kind) {
    String actual =
        value == null
            ? "nothing"
            : value instanceof Map
                ? "an object"
                : value instanceof List ? "a list" : "'" + value + "'";
    return new InvalidInputException(
        (path.isEmpty() ? "its content" : path) + " must be " + kind + ", got " + actual);
  }

  boolean isNull() {
    return value == null;
  }

  boolean isList() {
    return value instanceof List;
  }

  JsonTree get(String key) {
    Map<?, ?> object = as(Map.class, "an object");
    return new JsonTree(object.get(key), path.isEmpty() ? key : path + "." + key);
  }

  <T> Map<String, T> map(Function<JsonTree, T> reader) {
    Map<String, T> map = new LinkedHashMap<>();
    Map<?, ?> object = as(Map.class, "an object");
    object.keySet().forEach(key -> map.put(key.toString(), reader.apply(get(key.toString()))));
    return map;
  }

  <T> List<T> list(Function<JsonTree, T> reader) {
    List<T> list = new ArrayList<>();
    for (Object item : as(List.class, "a list")) {
      list.add(reader.apply(new JsonTree(item, path + "[" + list.size() + "]")));
    }
    return list;
  }

  String text() {
    return as(String.class, "text");
  }

  boolean flag() {
    return as(Boolean.class, "true or false");
  }

  double number() {
    return as(Double.class, "a number");
  }

  double numberOrNaN() {
    return isNull() ? Double.NaN : number();
  }

  long count(long most) {
    double number = number();
    if (!(number >= 0 && number <= most && number == Math.rint(number))) {
      throw wrong("a whole number from 0 to " + most);
    }
    return (long) number;
  }

  double[] numbers() {
    return list(JsonTree::numberOrNaN).stream().mapToDouble(Double::doubleValue).toArray();
  }
}
