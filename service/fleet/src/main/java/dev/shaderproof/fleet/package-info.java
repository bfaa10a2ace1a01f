/**
 * Other machines' drivers, over plain NATS. {@link dev.shaderproof.fleet.FleetService} is the
 * server's side and {@link dev.shaderproof.fleet.FleetWorker} the other; {@code Wire} is what they
 * say to each other.
 */
package dev.shaderproof.fleet;
