package org.pandocms.it.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.pandocms.it.harness.Checkout;

/** Times creating, reading, moving and cloning a tree of 10,000 items, in Pando and in Jackrabbit Oak. */
public final class TreeBenchmark {
    private static final List<Leaf> LEAVES = Leaf.first(10_000);
    private static final String HOME = "/content/home";
    private static final String TREE = HOME + "/tree";
    private static final String FIELD = Leaf.FIELDS.get(5);

    private final PandoTree pando;
    private final OakTree oak;
    private final AtomicInteger names = new AtomicInteger();
    private boolean missed;

    private TreeBenchmark(PandoTree pando, OakTree oak) {
        this.pando = pando;
        this.oak = oak;
    }

    public static void main(String[] arguments) throws Exception {
        System.out.printf(
                "tree: Java %s, %d cores, warm medians%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        Path folder = Checkout.freshFolder("bench-tree");
        boolean missed;
        try (var pando = new PandoTree(folder.resolve("pando"));
                var oak = new OakTree(folder.resolve("oak"))) {
            var benchmark = new TreeBenchmark(pando, oak);
            benchmark.run();
            missed = benchmark.missed;
        }
        System.exit(missed ? 1 : 0);
    }

    private void run() {
        for (Contender store : List.of(pando, oak)) {
            List.of("home", "beside", "single", "more").forEach(name -> store.createFolder("/content", name));
            store.createFolder("/content/beside", "deeper");
            store.createTree(HOME, "tree", LEAVES);
            // One leaf that stands as deep as the top of the tree.
            store.createTree("/content/single", "tree", Leaf.first(1));
            store.move("/content/single/tree/folder0", LEAVES.get(0).name(), HOME);
        }
        reading();
        creating();
        moving("at the same depth", "/content/beside");
        moving("to a deeper level", "/content/beside/deeper");
        cloning();
    }

    private void creating() {
        List<Timing> times = Timing.inTurns(
                3,
                5,
                underNewName(name -> pando.createTree("/content/more", name, LEAVES)),
                underNewName(name -> oak.createTree("/content/more", name, LEAVES)));
        compare("Create 10,000", times, 1);
    }

    private void reading() {
        var own = new Reads(TREE, LEAVES, FIELD, leaf -> leaf.value(FIELD));
        compare("Read a field by path", Timing.inTurns(20, 21, own.byPath(pando), own.byPath(oak)), 5);
        compare("Read a field by id", Timing.inTurns(10, 15, own.byId(pando), own.byId(oak)), 30);

        pando.cloneTree(TREE, "/content/more", "clone");
        var standard = new Reads(TREE, LEAVES, PandoTree.INHERITED, leaf -> PandoTree.STANDARD_VALUE);
        var cloned = new Reads("/content/more/clone", LEAVES, FIELD, own.expected());
        List<Timing> times = Timing.inTurns(
                15,
                15,
                standard.byPath(pando),
                cloned.byPath(pando),
                own.byPath(() -> path -> pando.byPath(FIELD).apply(path)));
        times.get(0).print("Read a standard value by path, Pando");
        times.get(1).print("Read a field through a clone by path, Pando");
        times.get(2).print("Read a field by path with a new reader each time, Pando");
    }

    private void moving(String where, String to) {
        // Oak's large move takes about a second, so it gets fewer runs.
        moveRatio(new Moves(oak, to), 2, 5, where + ", Oak");
        atMost(moveRatio(new Moves(pando, to), 100, 101, where + ", Pando"), 3, "the time of one");
    }

    private static double moveRatio(Moves moves, int warmUps, int runs, String label) {
        DoubleSupplier one = moves.ofLeaf(HOME, LEAVES.get(0));
        Timing.inTurns(100, 0, one);
        List<Timing> times = Timing.inTurns(warmUps, runs, one, moves.ofTree(HOME, "tree", LEAVES.get(5_050)));
        times.get(0).print("Move one " + label);
        times.get(1).print("Move 10,000 " + label);
        return times.get(1).median() / times.get(0).median();
    }

    private void cloning() {
        pando.createTree(HOME, "small", Leaf.first(1_000));
        List<Timing> times = Timing.inTurns(
                2,
                7,
                underNewName(name -> pando.cloneTree(HOME + "/small", "/content/more", name)),
                underNewName(name -> pando.cloneTree(TREE, "/content/more", name)));
        times.get(0).print("Clone 1,000, Pando");
        times.get(1).print("Clone 10,000, Pando");
        atMost(times.get(1).median() / times.get(0).median(), 12, "the time of 1,000");
    }

    private DoubleSupplier underNewName(Consumer<String> write) {
        return () -> Timing.nanosOf(() -> write.accept("tree" + names.incrementAndGet()));
    }

    private void compare(String what, List<Timing> pandoAndOak, int target) {
        pandoAndOak.get(1).print(what + ", Oak");
        pandoAndOak.get(0).print(what + ", Pando");
        double ratio = pandoAndOak.get(1).median() / pandoAndOak.get(0).median();
        judge(ratio, "Oak's rate", "at least " + target, ratio >= target);
    }

    private void atMost(double ratio, int target, String of) {
        judge(ratio, of, "at most " + target, ratio <= target);
    }

    private void judge(double ratio, String of, String target, boolean holds) {
        System.out.printf(
                Locale.ROOT,
                "    %.2f times %s. The target, %s, %s.%n",
                ratio,
                of,
                target,
                holds ? "holds" : "is missed");
        missed |= !holds;
    }
}
