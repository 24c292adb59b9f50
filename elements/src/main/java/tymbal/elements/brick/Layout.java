package tymbal.elements.brick;

import java.util.List;
import java.util.OptionalInt;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Outline;
import tymbal.model.Point;

/** The whole fluid as bricks. Where blocks touch, the earlier one answers for the point. */
public record Layout(List<Block> blocks, List<BlockInterface> interfaces) {
    public int brickCount() {
        return blocks.stream().mapToInt(Block::brickCount).sum();
    }

    public long nodes() {
        return blocks.stream().mapToLong(Block::nodes).sum();
    }

    public Block blockOf(int brick) {
        return blocks.stream()
                .filter(block -> brick < block.firstBrick() + block.brickCount())
                .findFirst()
                .orElseThrow();
    }

    public OptionalInt brickAt(Point point) {
        return blocks.stream()
                .flatMapToInt(block -> block.brickAt(point).stream())
                .findFirst();
    }

    /** In ascending order. */
    public int[] bricksUnder(Site site, Outline outline) {
        return blocks.stream()
                .flatMap(block -> block.bricksUnder(site, outline).stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
