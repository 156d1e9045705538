"""Adds and changes an own command: its name and query, the reply, and then the rest."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntryState,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME, CONF_OPTIONS, CONF_PLATFORM, Platform
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import config_validation as cv
import voluptuous as vol

from ..actions.lookup import find_setting
from ..errors import as_plain_text, explain
from ..protocol import (
    POWER,
    Guard,
    InvalidRequestError,
    ProjectorError,
    ReadAs,
    loose,
    quoted,
)
from ..runtime import Runtime
from . import forms
from .definition import (
    CONF_INTERVAL,
    CONF_PHASES,
    CONF_QUERY,
    CONF_READ_AS,
    PLATFORMS,
    check_phases,
    checked,
    clean_name,
    command_of,
    key_of,
)

type Typed = dict[str, Any]

_NO_REPLY = "\N{EN DASH}"


class OwnCommandFlow(ConfigSubentryFlow):
    """The flow of one own command."""

    _platform: Platform

    def __init__(self) -> None:
        # What the forms are filled in with.
        self._typed: Typed = {}
        # What has passed its checks, as it will be stored.
        self._name = ""
        self._data: dict[str, Any] = {}
        self._reply: bytes | None = None
        self._errors: dict[str, str] = {}
        self._problem = ""

    @property
    def _runtime(self) -> Runtime:
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            raise AbortFlow("not_loaded")
        runtime: Runtime = entry.runtime_data
        return runtime

    @property
    def _guard(self) -> Guard:
        return Guard(self._runtime.projector.endpoint)

    async def async_step_user(self, _: Typed | None = None) -> SubentryFlowResult:
        """Ask what kind of entity it is to be."""
        return self.async_show_menu(
            step_id="user",
            menu_options=[platform.value for platform in PLATFORMS],
            description_placeholders={"name": as_plain_text(self._runtime.name)},
        )

    async def async_step_reconfigure(
        self, _: Typed | None = None
    ) -> SubentryFlowResult:
        """Offer the same forms, filled in. The kind of entity stays, unless it is lost."""
        subentry = self._get_reconfigure_subentry()
        self._typed = {CONF_NAME: subentry.title}
        try:
            data = checked(subentry.data)
        except InvalidRequestError:
            return await self.async_step_user()
        self._typed |= {**subentry.data, CONF_INTERVAL: str(data[CONF_INTERVAL])}
        return await self._async_begin(Platform(data[CONF_PLATFORM]))

    async def async_step_sensor(self, _: Typed | None = None) -> SubentryFlowResult:
        """Begin a sensor."""
        return await self._async_begin(Platform.SENSOR)

    async def async_step_switch(self, _: Typed | None = None) -> SubentryFlowResult:
        """Begin a switch."""
        return await self._async_begin(Platform.SWITCH)

    async def async_step_select(self, _: Typed | None = None) -> SubentryFlowResult:
        """Begin a select."""
        return await self._async_begin(Platform.SELECT)

    async def _async_begin(self, platform: Platform) -> SubentryFlowResult:
        self._platform = platform
        if platform is Platform.BUTTON:
            return await self.async_step_button()
        return await self.async_step_query()

    async def async_step_button(self, typed: Typed | None = None) -> SubentryFlowResult:
        """Ask for all of a button, which has no query to try."""
        self._platform = Platform.BUTTON
        if typed is not None:
            with self._checking(typed, forms.BUTTON):
                self._take_first_form(typed)
                return self._save({})
        return self._show("button", forms.BUTTON)

    async def async_step_query(self, typed: Typed | None = None) -> SubentryFlowResult:
        """Ask for the name, the query, and when to send it."""
        is_sensor = self._platform is Platform.SENSOR
        schema = forms.query(required=is_sensor)
        if typed is not None:
            with self._checking(typed, schema):
                self._take_first_form(typed)
                self._data[CONF_INTERVAL] = int(typed[CONF_INTERVAL])
                self._reply = None
                if is_sensor or CONF_QUERY in self._data:
                    self._guard.query(self._data.get(CONF_QUERY, ""))
                    return await self.async_step_ask()
                return await self.async_step_details()
        return self._show("query", schema)

    async def async_step_ask(self, _: Typed | None = None) -> SubentryFlowResult:
        """Send the query once."""
        try:
            self._reply = await self._runtime.projector.ask(
                self._guard.query(self._data[CONF_QUERY])
            )
        except ProjectorError as error:
            self._reply = None
            self._problem = f"{explain(error, self._runtime.name)}."
            return await self.async_step_unanswered()
        return await self.async_step_answered()

    async def async_step_answered(self, _: Typed | None = None) -> SubentryFlowResult:
        """Show the reply."""
        return self.async_show_menu(
            step_id="answered",
            menu_options=["details", "ask", "query"],
            description_placeholders={
                "query": as_plain_text(self._data[CONF_QUERY]),
                "reply": self._shown_reply(),
            },
        )

    async def async_step_unanswered(self, _: Typed | None = None) -> SubentryFlowResult:
        """Say why there is no value. The projector may only be off."""
        return self.async_show_menu(
            step_id="unanswered",
            menu_options=["ask", "query", "details"],
            description_placeholders={"problem": as_plain_text(self._problem)},
        )

    async def async_step_details(self, _: Typed | None = None) -> SubentryFlowResult:
        """Go on to the form of this kind of entity."""
        if self._platform is Platform.SENSOR:
            return await self.async_step_reading()
        if self._platform is Platform.SWITCH:
            return await self.async_step_toggle()
        return await self.async_step_choice()

    async def async_step_reading(
        self, typed: Typed | None = None
    ) -> SubentryFlowResult:
        """Ask what a sensor is to make of the reply."""
        return self._finish("reading", forms.READING, typed)

    async def async_step_toggle(self, typed: Typed | None = None) -> SubentryFlowResult:
        """Ask for a switch's commands and replies."""
        schema = forms.toggle(with_replies=CONF_QUERY in self._data)
        return self._finish("toggle", schema, typed)

    async def async_step_choice(self, typed: Typed | None = None) -> SubentryFlowResult:
        """Ask for a select's options."""
        if typed is not None:
            typed = {CONF_OPTIONS: cv.ensure_list(typed[CONF_OPTIONS])}
        schema = forms.choice(with_replies=CONF_QUERY in self._data)
        return self._finish("choice", schema, typed)

    def _finish(
        self, step_id: str, schema: vol.Schema, typed: Typed | None
    ) -> SubentryFlowResult:
        if typed is not None:
            with self._checking(typed, schema):
                if typed.get(CONF_READ_AS, ReadAs.TEXT) != ReadAs.TEXT:
                    self._check_is_number()
                return self._save(typed)
        return self._show(step_id, schema)

    @contextmanager
    def _checking(self, typed: Typed, schema: vol.Schema) -> Iterator[None]:
        """Keep what was typed, and have the form show what is wrong with it."""
        # The frontend leaves out a field that was emptied.
        kept = {k: v for k, v in self._typed.items() if k not in schema.schema}
        self._typed = kept | typed
        try:
            yield
        except InvalidRequestError as error:
            self._errors = {"base": "invalid"}
            self._problem = f"{explain(error, self._runtime.name)}."

    def _take_first_form(self, typed: Typed) -> None:
        self._name = clean_name(typed[CONF_NAME])
        if self._is_taken(self._name):
            raise InvalidRequestError("own_name_taken", name=quoted(self._name))
        check_phases(typed[CONF_PHASES])
        self._data = {CONF_PLATFORM: self._platform.value} | {
            field: value
            for field, value in typed.items()
            if field != CONF_NAME and str(value).strip()
        }

    def _is_taken(self, name: str) -> bool:
        """Return whether get_setting would find something else by this name."""
        titles = {
            subentry_id: loose(subentry.title)
            for subentry_id, subentry in self._get_entry().subentries.items()
        }
        if self.source == SOURCE_RECONFIGURE and (
            titles.pop(self._reconfigure_subentry_id, None) == loose(name)
        ):
            return False
        with suppress(InvalidRequestError):
            return bool(find_setting(self._runtime.projector, name))
        return loose(name) in (*titles.values(), POWER, loose("power_state"))

    def _check_is_number(self) -> None:
        if self._reply is None:
            return
        codec = self._guard.codec
        try:
            codec.number(self._reply, signed=False)
        except ValueError:
            raise InvalidRequestError(
                "own_not_a_number", reply=quoted(codec.show(self._reply))
            ) from None

    def _shown_reply(self) -> str:
        codec = self._runtime.projector.model.codec
        return as_plain_text(codec.show(self._reply or b"").strip()) or _NO_REPLY

    def _show(self, step_id: str, schema: vol.Schema) -> SubentryFlowResult:
        errors, self._errors = self._errors, {}
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, self._typed),
            errors=errors,
            description_placeholders={
                "problem": self._problem,
                "reply": self._shown_reply(),
            },
            last_step=step_id != "query",
        )

    def _save(self, typed: Typed) -> SubentryFlowResult:
        name, data = self._name, self._data | typed
        command_of(self._guard, key_of(name), name, data)
        if self.source == SOURCE_RECONFIGURE:
            return self.async_update_and_abort(
                self._get_entry(),
                self._get_reconfigure_subentry(),
                title=name,
                data=data,
            )
        return self.async_create_entry(title=name, data=data)
