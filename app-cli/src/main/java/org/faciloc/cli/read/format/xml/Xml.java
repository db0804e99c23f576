package org.faciloc.cli.read.format.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.grid.Ration;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the elements of an XML document. Names are taken without their prefixes, so that
 * the dialects of a format read alike. Document types are ignored: no entity is ever resolved.
 */
public final class Xml implements Closeable {
  private static final int DEEPEST = 200;

  private final String source;
  private final Ration text;
  private final XMLStreamReader reader;
  private int depth;

  /** {@code source} names the document in a refusal. */
  public Xml(Reader in, String source) throws IOException {
    this.source = source;
    this.text = new Ration(in, source);
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(org.codehaus.stax2.XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
    try {
      reader = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      in.close();
      throw malformed(e);
    }
  }

  /** A document in UTF-8, or in UTF-16 with a byte-order mark. */
  public static Xml of(InputStream bytes, String source) throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    in.mark(1);
    int first = in.read();
    in.reset();
    in.skipNBytes(first == 0xEF ? 3 : 0);
    Charset charset = first >= 0xFE ? java.nio.charset.StandardCharsets.UTF_16 : UTF_8;
    return new Xml(new InputStreamReader(in, charset), source);
  }

  /** How many elements are open; the argument for {@link #nextIn} on the current one. */
  public int depth() {
    return depth;
  }

  /** Moves to the next element anywhere in the document; false at its end. */
  public boolean next() throws IOException {
    return nextIn(0);
  }

  /** Moves to the next element at any depth inside an open one; false at the end of that. */
  public boolean nextIn(int parent) throws IOException {
    return nextIn(parent, null);
  }

  /** The same, adding the text on the way to {@code into}. */
  public boolean nextIn(int parent, @Nullable StringBuilder into) throws IOException {
    try {
      while (depth >= parent && reader.hasNext()) {
        text.renew(0);
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
          return true;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (into != null
            && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
          Limit.ROW_LENGTH.check((long) into.length() + reader.getTextLength(), source);
          into.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** The name of the element just reached. */
  public String name() {
    String full = reader.getLocalName();
    return full.substring(full.indexOf(':') + 1);
  }

  /** Its first attribute of this name; empty if it has none. */
  public String attribute(String name) {
    for (int k = 0, count = reader.getAttributeCount(); k < count; k++) {
      String full = reader.getAttributeLocalName(k);
      int prefix = full.length() - name.length();
      if (prefix == 0
          ? full.equals(name)
          : prefix > 0 && full.charAt(prefix - 1) == ':' && full.endsWith(name)) {
        return reader.getAttributeValue(k);
      }
    }
    return "";
  }

  /** Whether it has this attribute, set to true. */
  public boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** All text inside it. Moves to its end. */
  public String text() throws IOException {
    StringBuilder all = new StringBuilder();
    finish(all);
    return all.toString();
  }

  /** Moves to its end. */
  public void skip() throws IOException {
    finish(null);
  }

  private void finish(@Nullable StringBuilder into) throws IOException {
    int element = depth;
    boolean more = true;
    while (more) {
      more = nextIn(element, into);
    }
  }

  /** The line on which it starts. */
  public int line() {
    return reader.getLocation().getLineNumber();
  }

  private static IOException malformed(XMLStreamException e) {
    if (e.getCause() instanceof IOException cause) {
      return cause;
    }
    String where = e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNumber();
    String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return new IOException(
        "the XML is malformed"
            + where
            + " ("
            + reason.substring(0, Math.min(120, reason.length()))
            + ")",
        e);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
