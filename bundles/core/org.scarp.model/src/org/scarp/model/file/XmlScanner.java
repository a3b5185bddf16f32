package org.scarp.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML into tags with their lines. It refuses any DTD, so no entity is expanded and nothing else is opened. */
@NonNullByDefault({}) // SAX carries no annotations.
final class XmlScanner extends DefaultHandler2 {
    private static final Pattern DECLARATION = Pattern.compile("\\A\\s*<\\?xml\\s[^>]*>");

    private final String text;
    private final int[] lineStarts;
    private final Listener listener;
    private final StringBuilder characters = new StringBuilder();
    private Locator locator;

    private XmlScanner(String text, Listener listener) {
        this.text = text;
        this.listener = listener;
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                .toArray();
    }

    /** Receives the document in order. */
    @NonNullByDefault
    interface Listener {
        void start(Tag tag) throws FileProblem;

        /** All characters between two tags. */
        void text(String content, int line) throws FileProblem;

        void end() throws FileProblem;
    }

    /** A start tag as it is written, from its first line on. */
    record Tag(String name, Map<String, String> attributes, int line, String source) {
        int lineOf(String attribute) {
            if (source.indexOf('\n') < 0) {
                return line;
            }
            Matcher found = Pattern.compile("\\s(" + Pattern.quote(attribute) + ")\\s*=")
                    .matcher(source);
            return line + (found.find() ? newlines(source.substring(0, found.start(1))) : 0);
        }
    }

    static void scan(String document, Listener listener) throws FileProblem {
        // The text is decoded already; without its declaration it may also start with empty lines.
        String text = DECLARATION.matcher(document).replaceFirst(found -> "\n".repeat(newlines(found.group())));
        XmlScanner scanner = new XmlScanner(text, listener);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", scanner);
            parser.parse(new InputSource(new StringReader(text)), scanner);
        } catch (SAXException e) {
            if (e.getException() instanceof FileProblem problem) {
                throw problem;
            }
            throw FileProblem.at(
                    e instanceof SAXParseException syntax ? syntax.getLineNumber() : 0,
                    Messages.NOT_XML,
                    String.valueOf(e.getMessage()));
        } catch (ParserConfigurationException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void setDocumentLocator(Locator value) {
        locator = value;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw new SAXException(FileProblem.at(locator.getLineNumber(), Messages.DTD));
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i));
        }
        // The parser stands just after the tag, and no "<" can be inside one.
        int lastLine = Math.min(locator.getLineNumber(), lineStarts.length);
        int end = Math.min(text.length(), lineStarts[lastLine - 1] + locator.getColumnNumber() - 1);
        String source = text.substring(Math.max(0, text.lastIndexOf('<', end - 2)), end);
        try {
            flushText();
            listener.start(new Tag(name, values, lastLine - newlines(source), source));
        } catch (FileProblem e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void characters(char[] buffer, int start, int length) {
        characters.append(buffer, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        try {
            flushText();
            listener.end();
        } catch (FileProblem e) {
            throw new SAXException(e);
        }
    }

    private void flushText() throws FileProblem {
        if (!characters.isEmpty()) {
            String content = characters.toString();
            characters.setLength(0);
            listener.text(content, locator.getLineNumber() - newlines(content.stripLeading()));
        }
    }

    private static int newlines(String part) {
        return (int) part.chars().filter(c -> c == '\n').count();
    }
}
