package dev.shaderproof.api;

import java.util.List;

/** The drivers of a service. */
public record DriverList(List<Driver> drivers) {
  public DriverList {
    drivers = Fields.orEmpty(drivers);
  }
}
