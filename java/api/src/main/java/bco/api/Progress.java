package bco.api;

import java.time.Duration;

/**
 * A new best solution's value.
 *
 * @param elapsed real time since the instance was read
 */
public record Progress(double value, Duration elapsed) {}
