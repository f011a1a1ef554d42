package bco.parallel.measure;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * Where a process runs.
 *
 * @param node Slurm's name for the machine, or ""
 * @param cpus the processors that the process is bound to, as Linux lists them, or ""
 * @param cores the physical cores behind those processors, each by its first processor
 * @param quota how many processors' time the process may use, if a container limits that
 */
public record Host(
    String name, String node, String cpuModel, String cpus, BitSet cores, int quota) {
  private static final class Here {
    static final Host HOST = inspect();
  }

  public static Host current() {
    return Here.HOST;
  }

  /** Returns how many ranks can run here at once with a core each. */
  public int coreCount() {
    return coresOf(List.of(this));
  }

  /** Returns the cores that these processes of one machine have between them. */
  public static int coresOf(Collection<Host> processes) {
    BitSet union = new BitSet();
    int quota = Integer.MAX_VALUE;
    for (Host process : processes) {
      union.or(process.cores);
      quota = Math.min(quota, process.quota);
    }
    return Math.min(union.cardinality(), quota);
  }

  /** Reads a list of processors such as {@code 0-3,8}. */
  static BitSet parseCpuList(String list) {
    BitSet cpus = new BitSet();
    for (String range : list.split(",", -1)) {
      String[] ends = range.strip().split("-", -1);
      if (!ends[0].isEmpty()) {
        cpus.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
      }
    }
    return cpus;
  }

  private static Host inspect() {
    int available = Runtime.getRuntime().availableProcessors();
    String cpuList = field("/proc/self/status", "Cpus_allowed_list");
    BitSet cpus = parseCpuList(cpuList);
    if (cpus.isEmpty()) {
      cpus.set(0, available);
    }
    BitSet cores = new BitSet();
    cpus.stream()
        .forEach(
            cpu -> {
              BitSet siblings =
                  parseCpuList(
                      field(
                          "/sys/devices/system/cpu/cpu" + cpu + "/topology/thread_siblings_list",
                          ""));
              cores.set(siblings.isEmpty() ? cpu : siblings.nextSetBit(0));
            });
    String name = field("/proc/sys/kernel/hostname", "");
    return new Host(
        name.isEmpty() ? "localhost" : name,
        System.getenv().getOrDefault("SLURMD_NODENAME", ""),
        field("/proc/cpuinfo", "model name"),
        cpuList,
        cores,
        available < cpus.cardinality() ? available : Integer.MAX_VALUE);
  }

  /**
   * Returns the value on the first line that starts with the key, or "" on systems without the
   * file.
   */
  private static String field(String file, String key) {
    try (BufferedReader lines =
        Files.newBufferedReader(Path.of(file), StandardCharsets.ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(key)) {
          return line.substring(line.indexOf(':') + 1).strip();
        }
      }
      return "";
    } catch (IOException notLinux) {
      return "";
    }
  }

  void write(DataOutputStream out) throws IOException {
    for (String text : List.of(name, node, cpuModel, cpus)) {
      out.writeUTF(text);
    }
    byte[] bits = cores.toByteArray();
    out.writeInt(bits.length);
    out.write(bits);
    out.writeInt(quota);
  }

  static Host read(DataInputStream in) throws IOException {
    return new Host(
        in.readUTF(),
        in.readUTF(),
        in.readUTF(),
        in.readUTF(),
        BitSet.valueOf(in.readNBytes(in.readInt())),
        in.readInt());
  }
}
