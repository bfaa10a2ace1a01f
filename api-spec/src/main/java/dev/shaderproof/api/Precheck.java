package dev.shaderproof.api;

/**
 * What a checker error does: end the job (enforce), get reported while the driver is asked anyway
 * (advise), or go unreported (off).
 */
public enum Precheck implements WireName {
  ENFORCE,
  ADVISE,
  OFF
}
