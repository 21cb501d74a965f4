"""Runs an existing Python optimiser. harness/plugin/existing/host.h has the messages."""
