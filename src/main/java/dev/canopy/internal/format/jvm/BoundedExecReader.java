package dev.canopy.internal.format.jvm;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataReader;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.ExecutionDataWriter;
import org.jacoco.core.data.ISessionInfoVisitor;
import org.jacoco.core.data.IncompatibleExecDataVersionException;

/** JaCoCo's reader, changed to check the size of a class's probes before making room for them. */
final class BoundedExecReader extends ExecutionDataReader {
    /** Probes are numbered by the constants of a class file, of which there are far fewer. */
    private static final int MOST_PROBES = 1 << 22;

    private final ExecutionDataStore store;

    private BoundedExecReader(InputStream in, ExecutionDataStore store, ISessionInfoVisitor sessions) {
        super(in);
        this.store = store;
        setSessionInfoVisitor(sessions);
    }

    static void read(ReportInput input, ExecutionDataStore store, ISessionInfoVisitor sessions) {
        try (InputStream in = input.bytes()) {
            new BoundedExecReader(in, store, sessions).read();
        } catch (IncompatibleExecDataVersionException e) {
            throw input.fault(
                    "",
                    new Refusal(ErrorCode.BAD_REPORT, "a JaCoCo older than 0.7.5 wrote it, or a much newer one")
                            .causedBy(e));
        } catch (EOFException e) {
            throw input.fault(e);
        } catch (IOException e) {
            throw input.fault(
                    "", new Refusal(ErrorCode.BAD_REPORT, "it is damaged (" + FileFaults.reason(e) + ")").causedBy(e));
        } catch (CanopyException e) {
            throw input.fault("", e);
        }
    }

    @Override
    protected boolean readBlock(byte type) throws IOException {
        if (type != ExecutionDataWriter.BLOCK_EXECUTIONDATA) {
            return super.readBlock(type);
        }
        long id = in.readLong();
        String name = in.readUTF();
        boolean[] probes = new boolean[readProbeCount()];
        int bits = 0;
        for (int i = 0; i < probes.length; i++) {
            bits = i % Byte.SIZE == 0 ? in.readUnsignedByte() : bits >> 1;
            probes[i] = (bits & 1) != 0;
        }
        ExecutionData known = store.get(id);
        if (known != null && (!known.getName().equals(name) || known.getProbes().length != probes.length)) {
            throw new Refusal(
                    ErrorCode.BAD_REPORT,
                    "it disagrees with earlier data about the class " + ReportFaults.quote(name)
                            + ", as when different versions of JaCoCo wrote them");
        }
        store.put(new ExecutionData(id, name, probes));
        return true;
    }

    /** Seven bits to a byte, lowest first. */
    private int readProbeCount() throws IOException {
        int count = 0;
        for (int shift = 0; shift < 28; shift += 7) {
            int next = in.readUnsignedByte();
            count |= (next & 0x7F) << shift;
            if (next < 0x80 && count <= MOST_PROBES) {
                return count;
            }
        }
        throw new IOException("a class has an impossible number of probes");
    }
}
