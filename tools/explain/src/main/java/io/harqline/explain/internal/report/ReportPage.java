package io.harqline.explain.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page: markup, style, scripts and the chart library from the class path, and the data as JSON. */
public final class ReportPage {
    private static final String UPLOT = "META-INF/resources/webjars/uplot/1.6.30/";
    private static final List<String> SCRIPTS =
            List.of("model.js", "timeline.js", "charts.js", "tables.js", "subframes.js", "main.js");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private ReportPage() {}

    /** Nothing from the input becomes markup: it is all in the JSON, and the scripts set it as text. */
    public static void write(ReportData data, ReportData.Commands commands, OutputStream out) throws IOException {
        String style = resource(UPLOT + "dist/uPlot.min.css") + "\n" + resource("report.css");
        StringBuilder script = new StringBuilder("'use strict';\n/* uPlot\n\n" + resource(UPLOT + "LICENSE") + "\n*/\n")
                .append(resource(UPLOT + "dist/uPlot.iife.min.js"));
        for (String name : SCRIPTS) {
            script.append('\n').append(resource(name));
        }
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + hash(style)
                + "; script-src " + hash(script.toString());
        Map<String, String> parts = Map.of("policy", policy, "style", style, "script", script.toString());

        String template = resource("report.html");
        Matcher placeholder = PLACEHOLDER.matcher(template);
        int done = 0;
        while (placeholder.find()) {
            out.write(template.substring(done, placeholder.start()).getBytes(UTF_8));
            if (placeholder.group(1).equals("data")) {
                data.writeJson(commands, withoutTags(out));
            } else {
                out.write(requireNonNull(parts.get(placeholder.group(1))).getBytes(UTF_8));
            }
            done = placeholder.end();
        }
        out.write(template.substring(done).getBytes(UTF_8));
    }

    /** In JSON a less-than sign can only be in a string, where its escape means the same but cannot end the element. */
    private static OutputStream withoutTags(OutputStream target) {
        return new FilterOutputStream(target) {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                // Latin-1 keeps each byte as it is, even of a character that two writes share.
                String text = new String(bytes, offset, length, StandardCharsets.ISO_8859_1);
                out.write(text.replace("<", "\\u003c").getBytes(StandardCharsets.ISO_8859_1));
            }
        };
    }

    private static String resource(String name) throws IOException {
        // The chart library is another jar, which a named module reaches only through the class loader.
        try (InputStream in = requireNonNull(
                name.startsWith(UPLOT)
                        ? ReportPage.class.getClassLoader().getResourceAsStream(name)
                        : ReportPage.class.getResourceAsStream(name),
                name)) {
            // A browser does the same before it checks a hash.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
