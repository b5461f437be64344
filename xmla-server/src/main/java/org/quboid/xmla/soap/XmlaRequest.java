package org.quboid.xmla.soap;

/** A call of one of XMLA's two methods. */
public sealed interface XmlaRequest {
  /** Asks for a rowset. */
  record Discover(String requestType, Restrictions restrictions, PropertyList properties)
      implements XmlaRequest {}

  /** Runs a statement. */
  record Execute(String statement, PropertyList properties) implements XmlaRequest {}

  PropertyList properties();
}
