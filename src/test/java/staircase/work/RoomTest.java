package staircase.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class RoomTest {
    private static Plan<String> taking(double seconds) {
        return new Plan<>(Cost.of(seconds, 0), () -> "done");
    }

    @Test
    void whatWasAskedForComesFirst() {
        Room room = new Room();
        room.needs(taking(3));
        assertEquals(Optional.empty(), room.extra(() -> taking(1.5)).run());
        assertEquals(Optional.of("done"), room.extra(() -> taking(1)).run());
        room.needs(taking(3));
        assertEquals(7, room.plan(() -> "").cost().seconds());
    }

    @Test
    void anExtraMayNotTakeWhatAPartMay() {
        assertEquals(Optional.empty(), new Room().extra(() -> taking(3)).run());
        assertEquals(Optional.of("done"), new Room().ifFits(taking(3)).run());
    }

    @Test
    void preparingAnExtraIsChargedToItsRequest() {
        DoubleFunction<Optional<String>> preparing = seconds -> new Room()
                .extra(() -> {
                    Meter.spend(Cost.of(seconds, 0));
                    return taking(0);
                })
                .run();
        Meter request = new Meter(Cost.of(0.5, 0));
        assertEquals(Optional.of("done"), request.run(() -> preparing.apply(0.25)));
        assertEquals(0.25, request.spent().seconds());
        assertEquals(Optional.empty(), request.run(() -> preparing.apply(3)));
        assertThrows(Meter.Spent.class, () -> request.run(() -> preparing.apply(0.5)));
    }
}
