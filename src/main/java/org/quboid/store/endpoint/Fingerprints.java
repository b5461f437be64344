package org.quboid.store.endpoint;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Hashes of rows. They lie in a temporary file, so that any number can be compared. */
final class Fingerprints implements AutoCloseable {
  private final int atOnce;
  private final FileChannel file;
  private final DataOutputStream output;
  private long size;

  /** About {@code atOnce} of them are in memory while they are compared. */
  Fingerprints(int atOnce) throws IOException {
    this.atOnce = atOnce;
    this.file =
        FileChannel.open(
            Files.createTempFile("quboid-copy", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    this.output = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
  }

  void add(long hash) throws IOException {
    output.writeLong(hash);
    size++;
  }

  long size() {
    return size;
  }

  /** Returns how many are different. */
  long distinct() throws IOException {
    output.flush();
    long parts = size / atOnce + 1;
    long distinct = 0;
    for (long part = 0; part < parts; part++) {
      DataInputStream input =
          new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
      LongStream.Builder share = LongStream.builder();
      for (long index = 0; index < size; index++) {
        long hash = input.readLong();
        if (Math.floorMod(hash, parts) == part) {
          share.add(hash);
        }
      }
      long[] hashes = share.build().toArray();
      Arrays.sort(hashes);
      for (int index = 0; index < hashes.length; index++) {
        distinct += index == 0 || hashes[index] != hashes[index - 1] ? 1 : 0;
      }
    }
    return distinct;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
