package bco.parallel.transport;

/** Names a channel, so that its two ends find each other. */
public record ChannelKey(int sender, int receiver, Lane lane) {}
