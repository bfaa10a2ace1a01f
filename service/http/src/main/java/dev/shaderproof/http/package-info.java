/**
 * The REST service. A request passes {@code FrontDoor} (access, rate limit, and its body, all
 * without holding a thread), then a Javalin route in {@code Routes}, and leaves as a {@code Reply}.
 */
package dev.shaderproof.http;
