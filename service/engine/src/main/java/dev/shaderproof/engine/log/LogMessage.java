package dev.shaderproof.engine.log;

import dev.shaderproof.api.Severity;

/**
 * One message of a driver's log.
 *
 * @param source the source string's number, or -1 if the driver gave none, or gave a path
 * @param line as the driver counts, or 0 if it gave none
 * @param column as the driver counts, or 0 if it gave none
 * @param text the driver's words after the place and severity, perhaps on several lines
 */
public record LogMessage(Severity severity, int source, int line, int column, String text) {}
