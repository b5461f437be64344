package org.quboid.tools;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a scale factor. */
final class ScaleConverter implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    double scale = text.matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
    if (scale <= 0 || scale > 1000) {
      throw new TypeConversionException("'" + text + "' is not a number above 0 and up to 1000");
    }
    return scale;
  }
}
