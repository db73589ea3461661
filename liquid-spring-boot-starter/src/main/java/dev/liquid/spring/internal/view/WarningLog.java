package dev.liquid.spring.internal.view;

import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Logs what renders warn of, once for each place in a template. */
public final class WarningLog implements Consumer<Problem> {
    private static final Log LOG = LogFactory.getLog(WarningLog.class);
    private static final int MOST_PLACES = 10_000;

    /** The excerpt tells two tenants' templates of one name apart. */
    private record Place(Position position, int excerpt) {}

    private final Set<Place> logged = ConcurrentHashMap.newKeySet();

    @Override
    public void accept(Problem warning) {
        if (logged.size() >= MOST_PLACES) {
            logged.clear();
        }
        if (logged.add(new Place(warning.position(), warning.excerpt().hashCode()))) {
            // A message can quote data, which must not forge a line of the log.
            LOG.warn(new Problem(
                    warning.message().replaceAll("\\R", " "), warning.position(), warning.length(), warning.excerpt()));
        }
    }
}
