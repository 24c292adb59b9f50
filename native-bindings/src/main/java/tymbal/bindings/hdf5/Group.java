package tymbal.bindings.hdf5;

import static java.lang.foreign.MemorySegment.NULL;
import static tymbal.bindings.hdf5.Operation.DEFAULTS;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tymbal.bindings.hdf5.generated.H5G_info_t;
import tymbal.bindings.hdf5.generated.hdf5_h;

/** A folder within a file. A member's path may hold slashes; creating it creates the groups on the way. */
public sealed class Group extends Hdf5Object permits Hdf5File {
    Group(Storage storage, String name, long id) {
        super(storage, name, id);
    }

    public final Group createGroup(String path) {
        try (Operation operation = begin("create " + nameOf(path))) {
            storage.reserve(0, operation);
            long group = hdf5_h.H5Gcreate2(id, operation.text(path), linkProperties(operation), DEFAULTS, DEFAULTS);
            return opened(new Group(storage, nameOf(path), operation.check(group)));
        }
    }

    public final Group group(String path) {
        try (Operation operation = begin("open " + nameOf(path))) {
            long group = hdf5_h.H5Gopen2(id, operation.text(path), DEFAULTS);
            return opened(new Group(storage, nameOf(path), operation.check(group)));
        }
    }

    /** A contiguous array of zeros whose last axis runs fastest. Its room on the disk is secured now. */
    public final Dataset createDataset(String path, NumberType type, long... shape) {
        if (Arrays.stream(shape).anyMatch(extent -> extent < 0)) {
            throw new IllegalArgumentException("an extent is negative: " + Arrays.toString(shape));
        }
        try (Operation operation = begin("create " + nameOf(path))) {
            storage.reserve(Arrays.stream(shape).reduce(type.bytes(), Math::multiplyExact), operation);
            long dataset = operation.check(create(path, type.id(), operation.space(shape), operation));
            return opened(new Dataset(storage, nameOf(path), dataset));
        }
    }

    /** A virtual dataset that shows one index of another's first axis. It holds no numbers of its own. */
    public final void createView(String path, Dataset source, NumberType type, long index) {
        long[] shape = source.shape();
        long[] start = new long[shape.length];
        long[] count = shape.clone();
        start[0] = index;
        count[0] = 1;
        try (Operation operation = begin("create " + nameOf(path))) {
            storage.reserve(0, operation);
            long space = operation.space(Arrays.copyOfRange(shape, 1, shape.length));
            long layout = operation.properties(hdf5_h.H5P_CLS_DATASET_CREATE_ID_g());
            // A dot is this file, and HDF5 reads the source's name as a format.
            operation.check(hdf5_h.H5Pset_virtual(
                    layout,
                    space,
                    operation.text("."),
                    operation.text(source.name.replace("%", "%%")),
                    Hyperslab.of(start, count).selectIn(shape, operation)));
            operation.temporary(hdf5_h.H5Dcreate2(
                    id, operation.text(path), type.id(), space, linkProperties(operation), layout, DEFAULTS));
        }
    }

    public final Dataset dataset(String path) {
        try (Operation operation = begin("open " + nameOf(path))) {
            long dataset = hdf5_h.H5Dopen2(id, operation.text(path), DEFAULTS);
            return opened(new Dataset(storage, nameOf(path), operation.check(dataset)));
        }
    }

    /** Creates a dataset of one UTF-8 string, of fixed length because parallel HDF5 writes no other. */
    public final void writeText(String path, String text) {
        try (Operation operation = begin("write " + nameOf(path))) {
            MemorySegment characters = operation.text(text);
            storage.reserve(characters.byteSize(), operation);
            long type = operation.utf8Type(Math.max(1, characters.byteSize() - 1));
            operation.check(hdf5_h.H5Tset_strpad(type, hdf5_h.H5T_STR_NULLPAD()));
            long dataset = operation.temporary(create(path, type, operation.space(), operation));
            if (storage.ranks.isRoot()) {
                operation.check(
                        hdf5_h.H5Dwrite(dataset, type, hdf5_h.H5S_ALL(), hdf5_h.H5S_ALL(), DEFAULTS, characters));
            }
        }
    }

    public final String readText(String path) {
        try (Operation operation = begin("read " + nameOf(path))) {
            long dataset = operation.temporary(hdf5_h.H5Dopen2(id, operation.text(path), DEFAULTS));
            long type = operation.temporary(hdf5_h.H5Dget_type(dataset));
            long count = hdf5_h.H5Sget_simple_extent_npoints(operation.temporary(hdf5_h.H5Dget_space(dataset)));
            long all = hdf5_h.H5S_ALL();
            return StoredText.read(
                    type, count, into -> hdf5_h.H5Dread(dataset, type, all, all, DEFAULTS, into), operation);
        }
    }

    public final boolean contains(String path) {
        // H5Lexists fails, instead of saying no, when a group on the way is missing.
        int slash = path.lastIndexOf('/');
        if (slash > 0 && !contains(path.substring(0, slash))) {
            return false;
        }
        try (Operation operation = begin("look for " + nameOf(path))) {
            return operation.check(hdf5_h.H5Lexists(id, operation.text(path), DEFAULTS)) > 0;
        }
    }

    /** The names of its members, sorted. */
    public final List<String> members() {
        try (Operation operation = begin("list " + name)) {
            MemorySegment info = H5G_info_t.allocate(operation.arena());
            operation.check(hdf5_h.H5Gget_info(id, info));
            List<String> members = new ArrayList<>();
            for (long i = 0; i < H5G_info_t.nlinks(info); i++) {
                MemorySegment member = operation.arena().allocate(memberName(i, NULL, operation) + 1);
                memberName(i, member, operation);
                members.add(member.getString(0));
            }
            return members;
        }
    }

    private long memberName(long index, MemorySegment into, Operation operation) {
        return operation.check(hdf5_h.H5Lget_name_by_idx(
                id,
                operation.text("."),
                hdf5_h.H5_INDEX_NAME(),
                hdf5_h.H5_ITER_INC(),
                index,
                into,
                into.byteSize(),
                DEFAULTS));
    }

    private long create(String path, long type, long space, Operation operation) {
        long layout = operation.properties(hdf5_h.H5P_CLS_DATASET_CREATE_ID_g());
        operation.check(hdf5_h.H5Pset_alloc_time(layout, hdf5_h.H5D_ALLOC_TIME_EARLY()));
        return hdf5_h.H5Dcreate2(id, operation.text(path), type, space, linkProperties(operation), layout, DEFAULTS);
    }

    private static long linkProperties(Operation operation) {
        long link = operation.properties(hdf5_h.H5P_CLS_LINK_CREATE_ID_g());
        operation.check(hdf5_h.H5Pset_create_intermediate_group(link, 1));
        operation.check(hdf5_h.H5Pset_char_encoding(link, hdf5_h.H5T_CSET_UTF8()));
        return link;
    }

    private <T extends Hdf5Object> T opened(T member) {
        storage.openObjects.add(member);
        return member;
    }

    private String nameOf(String path) {
        return path.startsWith("/") ? path : name.endsWith("/") ? name + path : name + "/" + path;
    }
}
