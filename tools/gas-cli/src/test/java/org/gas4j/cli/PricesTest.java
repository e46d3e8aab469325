package org.gas4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import org.gas4j.io.TableReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Date,Open,Close,Adj Close,Volume; [Adj Close]",
        "Price,Close,Close,Volume,Volume|Ticker,A,B,A,B|Date,,,,; [Close A, Close B]",
        "Ticker,A,A,B,B|Price,Open,Close,Open,Close|Date,,,,; [A Close, B Close]"
      })
  void findsTheClosesOfDownload(String header, String closes) {
    byte[] file =
        (header + "|2024-01-30,1,2,3,4|2024-02-01,5,6,7,8").replace('|', '\n').getBytes(UTF_8);
    assertThat(Prices.closes(TableReader.read(new ByteArrayInputStream(file), "quotes")))
        .hasToString(closes);
  }
}
