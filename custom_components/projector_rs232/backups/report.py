"""Puts the results of backups and restores into words."""

from typing import Any

from ..errors import explain
from ..protocol import Model, ProjectorError, Report, Snapshot
from ..texts import ENGLISH, phrase, setting_name
from .store import Backup


def reason_in_words(
    model: Model, key: str, error: ProjectorError, language: str | None = None
) -> str:
    """Return why a setting was skipped or refused."""
    command = model.commands.get(key)
    return explain(error, setting_name(command, language) if command else key, language)


def restore_response(report: Report, model: Model, *, dry_run: bool) -> dict[str, Any]:
    """Return what a restore answers, with its summary first."""

    def reasons(
        errors: dict[str, ProjectorError], language: str | None = ENGLISH
    ) -> dict[str, str]:
        return {k: reason_in_words(model, k, e, language) for k, e in errors.items()}

    failed = report.skipped | report.refused
    translated = reasons(failed, language=None)
    return {
        "summary": phrase("summary_dry_run" if dry_run else "summary_restore").format(
            changed=len(report.changed),
            equal=len(report.equal),
            skipped=len(report.skipped),
            refused=len(report.refused),
        ),
        "dry_run": dry_run,
        "changed": {
            key: {"from": before, "to": after}
            for key, (before, after) in report.changed.items()
        },
        "equal": report.equal,
        "skipped": reasons(report.skipped),
        "refused": reasons(report.refused),
        # Those two stay English for automations. These are the same for people.
        **({"translated": translated} if translated != reasons(failed) else {}),
    }


def backup_summary(snapshot: Snapshot, replaced: Backup | None) -> str:
    """Return what a backup has stored, and what it has replaced."""
    sentences = [phrase("summary_backup").format(count=len(snapshot.settings))]
    if snapshot.unread:
        sentences.append(phrase("summary_unread").format(count=len(snapshot.unread)))
    if replaced:
        day = replaced.snapshot["created"].partition("T")[0]
        sentences.append(phrase("summary_replaced").format(name=replaced.name, day=day))
    return " ".join(sentences)


def listed(backup: Backup, name: str) -> dict[str, Any]:
    """Return a backup's line in a list."""
    snapshot = backup.snapshot
    return {
        "name": name,
        **{key: snapshot[key] for key in ("created", "model", "input", "picture_mode")},
        "settings": len(snapshot["settings"]),
        "unread": len(snapshot["unread"]),
        "protected": backup.protected,
    }
