package org.porebound.report.page;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.porebound.api.cases.Case;
import org.porebound.report.maps.MapFiles;
import org.porebound.report.maps.MapFiles.Frame;

/** One HTML file with its code and data inside. Maps get the room that the rest leaves. */
public final class Page {
  /** Leaves room under 15 MB for the page's own code. */
  private static final int DATA_BYTES = 14_700_000;

  private static final int TEXT_CHARACTERS = 100_000;

  private final String title;
  private final String script;
  private final Map<String, Object> data = new LinkedHashMap<>();
  private final Attachments attachments = new Attachments();

  private Page(Case input, List<String> overrides, String script) {
    this.script = script;
    title = Excerpt.of(input.title(), 1000);
    data.put("title", title);
    data.put("file", String.valueOf(input.file().getFileName()));
    data.put("text", Excerpt.of(input.text(), TEXT_CHARACTERS));
    data.put("overrides", Excerpt.of(overrides, TEXT_CHARACTERS));
  }

  /** Returns the report of one run. */
  public static Page ofRun(Case input, RunView run) throws IOException {
    Page page = new Page(input, input.overrides(), "report.js");
    page.data.put("description", Excerpt.of(input.describe(), TEXT_CHARACTERS));
    page.addRuns(List.of(run));
    return page;
  }

  /** Starts the page that sets runs side by side, with the overrides that all of them share. */
  public static Page ofSweep(Case input, List<String> overrides) {
    return new Page(input, overrides, "sweep.js");
  }

  /**
   * Completes the page of a sweep.
   *
   * @param values the varied values of each member, by the name of its folder
   * @param runs in the same order
   */
  public void addMembers(Map<String, Map<String, String>> values, List<RunView> runs)
      throws IOException {
    List<Map<String, Object>> members = new ArrayList<>();
    values.forEach((folder, own) -> members.add(Map.of("folder", folder, "values", own)));
    data.put("members", members);
    addRuns(runs);
  }

  /** Writes the page, with one frame in memory at a time. */
  public void writeTo(OutputStream out) throws IOException {
    Template.writeHead(title, out);
    out.write("<script type=\"application/json\" id=\"data\">".getBytes(US_ASCII));
    out.write(Json.of(data).getBytes(US_ASCII));
    out.write("</script>\n".getBytes(US_ASCII));
    attachments.writeTo(out);
    Template.writeTail(script, out);
  }

  private void addRuns(List<RunView> runs) throws IOException {
    List<Map<String, Object>> contents = new ArrayList<>();
    for (RunView run : runs) {
      contents.add(run.content());
    }
    data.put("runs", contents);
    long room = (DATA_BYTES - Json.of(data).length()) / 4L * 3; // Base64 takes 4 bytes for 3.
    long promised = 0;
    List<Map<String, Object>> mapped = new ArrayList<>();
    List<List<Frame>> frames = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      MapFiles maps = runs.get(i).maps().orElse(null);
      if (maps == null) {
        continue;
      }
      long fixed = cost(maps.geometry()) + cost(maps.permeability());
      long least = FrameChoice.leastBytes(maps.frames());
      if (fixed + promised + least <= room) {
        room -= fixed;
        promised += least;
        contents.get(i).put("geometry", attachOnce(maps.geometry()));
        contents.get(i).put("permeability", attachOnce(maps.permeability()));
        mapped.add(contents.get(i));
        frames.add(maps.frames());
      }
    }
    int stride = FrameChoice.stride(frames, room);
    for (int i = 0; i < mapped.size(); i++) {
      List<Integer> numbers = new ArrayList<>();
      for (Frame frame : FrameChoice.every(stride, frames.get(i))) {
        numbers.add(attachments.add(frame.file()));
      }
      mapped.get(i).put("frames", numbers);
    }
  }

  // The members of a sweep mostly share their mesh and their rock.
  private long cost(Path file) throws IOException {
    return Attachments.OVERHEAD + (attachments.numberOfTwin(file) < 0 ? Files.size(file) : 0);
  }

  private int attachOnce(Path file) throws IOException {
    int twin = attachments.numberOfTwin(file);
    return twin < 0 ? attachments.add(file) : twin;
  }
}
