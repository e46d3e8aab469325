package org.gas4j.backtest;

/** The Basel Committee's (1996) verdict on a number of hits, for any level and number of days. */
public enum TrafficLight {
  /** A correct model gives this many hits or fewer with a probability below 95%. */
  GREEN,
  /** That probability is at least 95%. */
  YELLOW,
  /** That probability is at least 99.99%. */
  RED
}
