package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.TreeMap;
import org.pandocms.core.Pando;
import org.pandocms.core.api.RouteHandler;
import org.pandocms.core.api.RouteRequest;
import org.pandocms.core.api.RouteResponse;

/** Tells how often the server's own H2 has run each query, by H2's count. */
@ApplicationScoped
public class Statements implements RouteHandler {
    @Inject
    Pando pando;

    @Override
    public RouteResponse handle(RouteRequest request) {
        var database = pando.settings().database();
        try (var connection = DriverManager.getConnection(database.url(), database.user(), database.password());
                var statement = connection.createStatement()) {
            statement.execute("SET QUERY_STATISTICS TRUE");
            var counts = new TreeMap<String, Long>();
            try (var rows = statement.executeQuery("""
                    SELECT SQL_STATEMENT, EXECUTION_COUNT FROM INFORMATION_SCHEMA.QUERY_STATISTICS
                    WHERE SQL_STATEMENT ILIKE 'SELECT%' AND SQL_STATEMENT NOT LIKE '%QUERY_STATISTICS%'""")) {
                while (rows.next()) {
                    counts.put(rows.getString(1), rows.getLong(2));
                }
            }
            return RouteResponse.json(counts);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
