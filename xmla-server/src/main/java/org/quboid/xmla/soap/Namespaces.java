package org.quboid.xmla.soap;

/** The XML namespaces of SOAP 1.1 and XMLA. */
public final class Namespaces {
  public static final String SOAP = "http://schemas.xmlsoap.org/soap/envelope/";
  public static final String XMLA = "urn:schemas-microsoft-com:xml-analysis";
  public static final String ROWSET = XMLA + ":rowset";
  public static final String CELL_SET = XMLA + ":mddataset";
  public static final String EMPTY = XMLA + ":empty";
  public static final String ENGINE = "http://schemas.microsoft.com/analysisservices/2003/engine";
  public static final String SQL = "urn:schemas-microsoft-com:xml-sql";

  private Namespaces() {}
}
