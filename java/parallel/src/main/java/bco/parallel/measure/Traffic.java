package bco.parallel.measure;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What one rank sent over one channel.
 *
 * @param solutions the messages that carried a whole solution
 */
public record Traffic(int receiver, String lane, long messages, long solutions, long bytes) {
  void write(DataOutputStream out) throws IOException {
    out.writeInt(receiver);
    out.writeUTF(lane);
    out.writeLong(messages);
    out.writeLong(solutions);
    out.writeLong(bytes);
  }

  static Traffic read(DataInputStream in) throws IOException {
    return new Traffic(in.readInt(), in.readUTF(), in.readLong(), in.readLong(), in.readLong());
  }
}
