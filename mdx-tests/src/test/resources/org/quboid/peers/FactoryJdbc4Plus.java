package org.olap4j.driver.xmla;

import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import org.olap4j.OlapException;
import org.olap4j.driver.xmla.proxy.XmlaOlap4jProxy;

/**
 * Debian's olap4j-xmla.jar 1.2.0-2 lacks these classes, and cannot connect without them. They only
 * join its concrete classes to its abstract ones: all that reads or writes XMLA is the jar's own.
 */
class FactoryJdbc4Plus {
  abstract static class AbstractConnection extends XmlaOlap4jConnection {
    AbstractConnection(
        Factory factory, XmlaOlap4jDriver driver, XmlaOlap4jProxy proxy, String url, Properties info)
        throws SQLException {
      super(factory, driver, proxy, url, info);
    }
  }

  abstract static class AbstractDatabaseMetaData extends XmlaOlap4jDatabaseMetaData {
    AbstractDatabaseMetaData(XmlaOlap4jConnection connection) {
      super(connection);
    }
  }

  abstract static class AbstractEmptyResultSet extends EmptyResultSet {
    AbstractEmptyResultSet(
        XmlaOlap4jConnection connection, List<String> columns, List<List<Object>> rows) {
      super(connection, columns, rows);
    }
  }

  abstract static class AbstractCellSet extends XmlaOlap4jCellSet {
    AbstractCellSet(XmlaOlap4jStatement statement) {
      super(statement);
    }
  }

  abstract static class AbstractPreparedStatement extends XmlaOlap4jPreparedStatement {
    AbstractPreparedStatement(XmlaOlap4jConnection connection, String mdx) throws OlapException {
      super(connection, mdx);
    }
  }
}
