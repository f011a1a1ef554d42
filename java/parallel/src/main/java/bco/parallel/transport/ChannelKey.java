package bco.parallel.transport;

/** Names a channel, so that its two ends find each other. */
record ChannelKey(int sender, int receiver, Lane lane) {}
