package org.porebound.io.vtk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.porebound.io.mesh.MeshInput;

/** A ParaView collection: a list of frames, each with its time. */
final class PvdFile {
  private PvdFile() {}

  /** Returns the file of the frame with the latest time. */
  static Path lastFrame(MeshInput input, Path collection) throws IOException {
    String frame = "";
    double latest = Double.NEGATIVE_INFINITY;
    int parts = 0;
    try (XmlFile xml = new XmlFile(input)) {
      xml.enterRoot("Collection");
      while (xml.nextElement()) {
        double time = xml.name().equals("DataSet") ? time(xml) : Double.NaN;
        if (time >= latest) {
          parts = time == latest ? parts + 1 : 1;
          latest = time;
          frame = xml.attribute("file", "");
        }
      }
    }
    if (parts != 1) {
      throw input.error(0, "expected one file for the last time, found " + parts);
    }
    Path file = sibling(input, collection, frame);
    input.warn("took the last frame, " + frame + ", of time " + latest);
    return file;
  }

  private static double time(XmlFile xml) {
    String time = xml.attribute("timestep", "0");
    try {
      return Double.parseDouble(time);
    } catch (NumberFormatException malformed) {
      throw xml.error("expected a number for timestep, found \"" + time + "\"");
    }
  }

  private static Path sibling(MeshInput input, Path collection, String frame) {
    try {
      Path file = collection.resolveSibling(frame.replace('\\', '/'));
      if (Files.isRegularFile(file)) {
        return file;
      }
      throw input.error(0, "the last frame, \"" + frame + "\", is missing");
    } catch (InvalidPathException invalid) {
      throw input.error(0, "the last frame, \"" + frame + "\", is not a file's name");
    }
  }
}
