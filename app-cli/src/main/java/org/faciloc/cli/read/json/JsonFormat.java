package org.faciloc.cli.read.json;

import java.io.IOException;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.InstanceFormat;
import org.faciloc.cli.read.encoding.TextFile;

/** Faciloc's own instance file. */
public final class JsonFormat implements InstanceFormat {
  @Override
  public boolean recognises(Source source) {
    String head = source.head();
    boolean geoJson = head.contains("\"FeatureCollection\"") || head.contains("\"geometry\"");
    return (head.startsWith("{") || source.name().endsWith(".json"))
        && !(geoJson && head.contains("\"features\""));
  }

  @Override
  public void read(Source source, Draft draft) throws IOException {
    TextFile text = source.text().requireCertain();
    text.note().ifPresent(note -> draft.notes.guess(source.name(), note));
    InstanceReader.read(text, source.name(), draft);
  }
}
