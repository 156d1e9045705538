"""Control by voice: the sentences, and the intents that they lead to."""
