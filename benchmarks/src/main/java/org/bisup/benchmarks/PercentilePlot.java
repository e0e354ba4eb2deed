package org.bisup.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** Draws latency against percentile as SVG. Both scales are logarithmic, so equal ratios are equal distances. */
final class PercentilePlot {
    private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#555555");
    private static final List<String> DASHES = List.of("none", "7 4", "2 3");
    private static final List<String> TIMES = List.of("100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms");
    private static final List<String> PERCENTILES = List.of("0%", "90%", "99%", "99.9%", "99.99%");
    private static final int LEAST_POWER = 2;
    private static final int LEFT = 70;
    private static final int RIGHT = 690;
    private static final int TOP = 20;
    private static final int BOTTOM = 350;
    private static final int POINTS = 200;

    private final StringBuilder svg = new StringBuilder();

    private PercentilePlot() {}

    /** Takes up to three series of nanoseconds, by name. */
    static String svg(Map<String, Histogram> series) {
        PercentilePlot plot = new PercentilePlot();
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 400' font-family='sans-serif' font-size='13'>");
        plot.add("<title>Latency by percentile</title><rect width='720' height='400' fill='white'/>");
        plot.axes();
        int index = 0;
        for (Map.Entry<String, Histogram> entry : series.entrySet()) {
            plot.curve(index++, entry.getKey(), entry.getValue());
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    private void axes() {
        for (int i = 0; i < TIMES.size(); i++) {
            double y = y(Math.pow(10, LEAST_POWER + i));
            add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y, RIGHT);
            add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 8, y + 4, TIMES.get(i));
        }
        for (int nines = 0; nines < PERCENTILES.size(); nines++) {
            tick(nines, PERCENTILES.get(nines));
        }
        tick(Math.log10(2), "50%");
        add("<text x='%d' y='%d' text-anchor='middle'>Percentile</text>", (LEFT + RIGHT) / 2, BOTTOM + 40);
    }

    private void tick(double nines, String label) {
        add("<path d='M%.1f %dV%d' stroke='#ddd'/>", x(nines), TOP, BOTTOM);
        add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x(nines), BOTTOM + 18, label);
    }

    private void curve(int index, String name, Histogram histogram) {
        StringBuilder points = new StringBuilder();
        for (int i = 0; i <= POINTS; i++) {
            double nines = (PERCENTILES.size() - 1.0) * i / POINTS;
            long valueNs = histogram.getValueAtPercentile(100 * (1 - Math.pow(10, -nines)));
            points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(nines), y((double) valueNs)));
        }
        String pen = "fill='none' stroke-width='2' stroke='%s' stroke-dasharray='%s'"
                .formatted(COLOURS.get(index), DASHES.get(index));
        int y = TOP + 14 + 16 * index;
        add("<polyline points='%s' %s/>", points.toString().strip(), pen);
        add("<path d='M%d %dh28' %s/><text x='%d' y='%d'>%s</text>", LEFT + 10, y, pen, LEFT + 54, y + 4, name);
    }

    private static double x(double nines) {
        return LEFT + (RIGHT - LEFT) * nines / (PERCENTILES.size() - 1);
    }

    private static double y(double valueNs) {
        double share = (Math.log10(valueNs) - LEAST_POWER) / (TIMES.size() - 1);
        return BOTTOM - (BOTTOM - TOP) * Math.max(0, Math.min(share, 1));
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
