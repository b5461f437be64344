package org.quboid.xmla.rowset;

import java.util.Map;
import java.util.Optional;
import org.olap4j.OlapConnection;
import org.quboid.xmla.cellset.Dialect;
import org.quboid.xmla.session.Session;
import org.quboid.xmla.soap.PropertyList;

/**
 * One request's view of the server.
 *
 * @param address where the client reached it
 * @param announced values of DISCOVER_PROPERTIES that replace the usual ones
 */
public record Visit(
    OlapConnection connection,
    PropertyList properties,
    Dialect dialect,
    Optional<Session> session,
    String address,
    Map<String, String> announced) {}
