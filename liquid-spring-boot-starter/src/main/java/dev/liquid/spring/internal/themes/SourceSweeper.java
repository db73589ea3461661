package dev.liquid.spring.internal.themes;

import dev.liquid.spring.internal.jdbc.Transactions;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Deletes the sources that no kept version has any more. It runs in the background, at most once an hour. */
final class SourceSweeper {
    private static final Log LOG = LogFactory.getLog(SourceSweeper.class);

    private final Transactions transactions;
    private final AtomicLong lastRun = new AtomicLong();

    SourceSweeper(Transactions transactions) {
        this.transactions = transactions;
    }

    void startIfDue() {
        long now = System.currentTimeMillis();
        long last = lastRun.get();
        if (now - last >= Sources.KEPT_UNUSED.toMillis() && lastRun.compareAndSet(last, now)) {
            Thread thread = new Thread(null, () -> sweep(now), "liquid-theme-sweeper", 0, false);
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void sweep(long now) {
        try {
            for (String hash : transactions.read("Finding unused sources", sql -> Sources.unused(sql, now))) {
                transactions.write("Deleting an unused source", sql -> Sources.deleteIfUnused(sql, hash, now));
            }
        } catch (RuntimeException e) {
            LOG.info("Unused sources of themes stay until the next sweep, because this one failed: " + e);
        }
    }
}
