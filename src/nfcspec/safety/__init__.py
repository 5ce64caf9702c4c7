"""What a command may do to a tag or a reader, and the gate that holds such commands back."""
