package org.gas4j.spark;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.timestamp_diff;
import static org.apache.spark.sql.functions.unix_date;
import static org.apache.spark.sql.functions.unix_micros;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.gas4j.api.InvalidInputException;

/**
 * How a time column becomes a number to sort by, and that number the label that the command uses.
 */
enum TimeKind {
  NUMBER,
  DATE,
  /** An instant, labelled in UTC. */
  INSTANT,
  /** A timestamp without a zone, or ISO text. */
  CLOCK;

  static TimeKind of(String column, DataType type) {
    if (Set.of("byte", "short", "integer", "long").contains(type.typeName())) {
      return NUMBER;
    }
    return switch (type.typeName()) {
      case "date" -> DATE;
      case "timestamp" -> INSTANT;
      case "timestamp_ntz", "string" -> CLOCK;
      default ->
          throw new InvalidInputException(
              "the column "
                  + column
                  + " must hold whole numbers, dates, timestamps or ISO dates as text, got "
                  + type.simpleString());
    };
  }

  Column key(Column time) {
    return switch (this) {
      case NUMBER -> time.cast(DataTypes.LongType);
      case DATE -> unix_date(time).cast(DataTypes.LongType);
      case INSTANT -> unix_micros(time);
      case CLOCK ->
          timestamp_diff(
              "MICROSECOND",
              lit(LocalDateTime.of(1970, 1, 1, 0, 0)),
              time.try_cast(DataTypes.TimestampNTZType));
    };
  }

  String label(long key) {
    if (this == NUMBER) {
      return Long.toString(key);
    }
    if (this == DATE) {
      return LocalDate.ofEpochDay(key).toString();
    }
    LocalDateTime time =
        LocalDateTime.ofInstant(Instant.EPOCH.plus(key, ChronoUnit.MICROS), ZoneOffset.UTC);
    return time.equals(time.truncatedTo(ChronoUnit.DAYS))
        ? time.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
  }
}
