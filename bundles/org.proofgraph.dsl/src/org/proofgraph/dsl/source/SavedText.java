package org.proofgraph.dsl.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.proofgraph.graph.HeapBudget;
import org.proofgraph.graph.TooLargeException;

/**
 * The text of a file, however it was saved.
 *
 * @param text without any byte-order mark
 * @param marked whether the file starts with one
 */
public record SavedText(String text, Charset charset, boolean marked) {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    public static final int MAX_BYTES = HeapBudget.allows(100_000_000, 40);

    /** The marks of UTF-32 come first, since one of them starts as one of UTF-16 does. */
    private static final List<Charset> UNICODE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    private static final String MARK = "\uFEFF";
    private static final int SAMPLE = 2_000;
    private static final String XML_START = "<?xml";
    private static final String XML_ENCODING = "<\\?xml\\s[^>]*?\\bencoding\\s*=\\s*([\"'])([^\"'>]*)\\1";

    /** A file whose encoding cannot be told. */
    public static final class EncodingException extends IOException {
        private static final long serialVersionUID = 1L;

        EncodingException(String cause) {
            super(cause);
        }

        EncodingException(String cause, Throwable origin) {
            super(cause, origin);
        }
    }

    /** @throws TooLargeException if the file is longer than {@link #MAX_BYTES} */
    public static SavedText read(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream);
        }
    }

    /** @throws TooLargeException if the stream is longer than {@link #MAX_BYTES} */
    public static SavedText read(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new TooLargeException("the text", MAX_BYTES, "bytes");
        }
        return decode(bytes);
    }

    /**
     * A byte-order mark decides, or else the declaration that an XML file starts with. Any other text that is not
     * Unicode is taken for Windows-1252: another code page can change only how names look.
     */
    public static SavedText decode(byte[] bytes) throws EncodingException {
        for (Charset charset : UNICODE) {
            byte[] mark = MARK.getBytes(charset);
            if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
                byte[] rest = Arrays.copyOfRange(bytes, mark.length, bytes.length);
                return new SavedText(strictly(rest, charset, "its byte-order mark says"), charset, true);
            }
        }
        Optional<Charset> wide = unmarkedUtf16(bytes);
        if (wide.isPresent()) {
            return new SavedText(strictly(bytes, wide.get(), "its start looks to be"), wide.get(), false);
        }
        Optional<Charset> declared = declaredInXml(bytes);
        if (declared.isPresent()) {
            return new SavedText(strictly(bytes, declared.get(), "its XML declaration says"), declared.get(), false);
        }
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        // One character beyond ASCII that reads as UTF-8 is enough, so that a mix is refused and not misread.
        boolean utf8 = lenient.chars().anyMatch(each -> each > Byte.MAX_VALUE && each != '\uFFFD')
                || Arrays.equals(lenient.getBytes(StandardCharsets.UTF_8), bytes);
        Charset charset = utf8 ? StandardCharsets.UTF_8 : WINDOWS_1252;
        return new SavedText(
                strictly(bytes, charset, utf8 ? "the rest of the file is" : "it would have to be, not being UTF-8"),
                charset,
                false);
    }

    /** Most of any text here is ASCII, so every other byte of it is 0. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE);
        IntStream.range(0, sample).filter(i -> bytes[i] == 0).forEach(i -> zeros[i % 2]++);
        if (Math.abs(zeros[0] - zeros[1]) <= sample / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Optional<Charset> declaredInXml(byte[] bytes) throws EncodingException {
        String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1);
        if (!start.startsWith(XML_START)) {
            return Optional.empty();
        }
        Matcher declaration = Pattern.compile(XML_ENCODING).matcher(start);
        if (!declaration.lookingAt()) {
            return Optional.empty();
        }
        String intro = "line 1 declares the encoding " + declaration.group(2).replaceAll("\\P{Print}", "?");
        Charset charset;
        try {
            charset = Charset.forName(declaration.group(2));
        } catch (IllegalArgumentException e) {
            throw new EncodingException(intro + ", which is not known", e);
        }
        if (!new String(bytes, 0, declaration.end(), charset).startsWith(XML_START)) {
            throw new EncodingException(intro + ", but is not in it");
        }
        return Optional.of(charset);
    }

    private static String strictly(byte[] bytes, Charset charset, String why) throws EncodingException {
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean malformed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
        String text = chars.flip().toString();
        if (text.indexOf('\0') >= 0) {
            throw new EncodingException("line " + new Lines(text).line(text.indexOf('\0'))
                    + " has a zero byte, so this is not a text file");
        } else if (malformed) {
            throw new EncodingException("line " + new Lines(text).line(text.length()) + " is not " + charset.name()
                    + ", as " + why + "; save the file as UTF-8");
        }
        return text;
    }
}
