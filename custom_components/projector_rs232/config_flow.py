"""Adds a projector, and changes how it is reached."""

import asyncio
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, override

from homeassistant.config_entries import (
    SOURCE_REAUTH,
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    ConfigSubentryFlow,
)
from homeassistant.const import (
    CONF_DEVICE,
    CONF_MODEL,
    CONF_NAME,
    CONF_PASSWORD,
    CONF_USERNAME,
)
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.translation import async_load_integrations

from .connection import data_for, endpoint_for
from .const import (
    CONF_BAUDRATE,
    CONF_CHECK_MODEL,
    CONF_HIDDEN_SOURCES,
    CONF_PARITY,
    CONF_PROJECTOR_ID,
    DOMAIN,
)
from .device import name_of, title_of
from .errors import as_plain_text
from .flow import forms
from .flow.evidence import as_report
from .flow.neighbors import (
    async_entries_on,
    async_swap_ports,
    check_can_join,
    check_is_new,
    unique_id_of,
)
from .flow.options import ProjectorOptionsFlow
from .flow.plan import Plan, async_plan_network, async_plan_serial
from .flow.problems import Problem, describe
from .flow.search import async_search
from .own_commands.definition import SUBENTRY_TYPE
from .own_commands.flow import OwnCommandFlow
from .protocol import (
    MODELS,
    ChainError,
    Detection,
    Finding,
    InvalidRequestError,
    Phase,
    ProjectorError,
    Try,
    lookalikes,
)
from .runtime import ProjectorConfigEntry

_SERIAL = "serial"
_NETWORK = "network"
# The frontend listens for the end of a progress step only once it shows the step.
_LEAST_PROGRESS_SECONDS = 2.0


class ProjectorConfigFlow(ConfigFlow, domain=DOMAIN):
    """The flow of one projector."""

    VERSION = 1

    _plan: Plan
    _detection: Detection
    _chain: ChainError
    _searching: asyncio.Task[Detection | ProjectorError]

    def __init__(self) -> None:
        self._form_step = _SERIAL
        self._form: dict[str, Any] = {}
        self._problem = Problem()

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> ProjectorOptionsFlow:
        return ProjectorOptionsFlow()

    @classmethod
    @callback
    @override
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        return {SUBENTRY_TYPE: OwnCommandFlow}

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        return self.async_show_menu(step_id="user", menu_options=[_SERIAL, _NETWORK])

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer the same forms, filled in from the entry."""
        self._form = forms.values_of(self._get_reconfigure_entry().data)
        return self.async_show_menu(
            step_id="reconfigure", menu_options=[_SERIAL, _NETWORK]
        )

    async def async_step_serial(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the model and the serial port."""
        self._form_step = _SERIAL
        return await self._async_submit(user_input) if user_input else self._show_form()

    async def async_step_network(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the model and the projector's own LAN port."""
        self._form_step = _NETWORK
        return await self._async_submit(user_input) if user_input else self._show_form()

    async def async_step_detect(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the progress of the search."""
        if self._searching.done():
            return self.async_show_progress_done(next_step_id="detected")
        return self.async_show_progress(
            step_id="detect",
            progress_action=f"detect_{self._form_step}",
            progress_task=self._searching,
        )

    async def async_step_detected(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go on with what the search has found."""
        outcome = self._searching.result()
        if isinstance(outcome, ProjectorError):
            return await self._async_show_problem(outcome, self._plan)
        try:
            return await self._async_follow(outcome)
        except ProjectorError as error:
            return await self._async_show_problem(error, self._plan)

    async def async_step_pick_id(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Have the user pick one projector of a chain."""
        chain = self._chain
        if user_input is None:
            return self.async_show_form(
                step_id="pick_id",
                data_schema=forms.id_schema(chain.ids),
                description_placeholders={"ids": ", ".join(chain.ids)},
            )
        found = data_for(chain.endpoint)
        advanced = {key: str(found[key]) for key in (CONF_BAUDRATE, CONF_PARITY)}
        advanced[CONF_PROJECTOR_ID] = user_input[CONF_PROJECTOR_ID]
        return await self._async_submit(self._form | {forms.CONF_ADVANCED: advanced})

    async def async_step_pick_model(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Have the user pick from a series whose models all answer alike."""
        return await self._async_confirm("pick_model", user_input)

    async def async_step_confirm_model(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Have the user confirm a model that the projector could not name."""
        return await self._async_confirm("confirm_model", user_input)

    async def async_step_unlisted_model(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Have the user confirm a profile for a model that is not listed."""
        return await self._async_confirm("unlisted_model", user_input)

    async def async_step_other_model(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Have the user choose between their model and the one that it names."""
        return await self._async_confirm("other_model", user_input)

    async def async_step_reauth(
        self, entry_data: Mapping[str, Any]
    ) -> ConfigFlowResult:
        """Start when the LAN port has turned the password down."""
        return await self.async_step_reauth_confirm()

    async def async_step_reauth_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the account, and try it once."""
        entry = self._get_reauth_entry()
        username = entry.data.get(CONF_USERNAME, "")
        endpoint = endpoint_for(entry.data)
        name = name_of(self.hass, entry)
        self.context["title_placeholders"] = {CONF_NAME: name}
        problem = Problem()
        if user_input is not None:
            username = user_input.get(CONF_USERNAME, "").strip()
            login = {
                CONF_USERNAME: username,
                CONF_PASSWORD: user_input.get(CONF_PASSWORD, ""),
            }
            plan = Plan(endpoint.model, [Try(endpoint_for(entry.data | login), None)])
            try:
                await self._async_search(plan)
            except ProjectorError as error:
                problem = describe(error, plan)
            else:
                return self.async_update_reload_and_abort(entry, data_updates=login)
        return self.async_show_form(
            step_id="reauth_confirm",
            data_schema=self.add_suggested_values_to_schema(
                forms.REAUTH_SCHEMA, {CONF_USERNAME: username}
            ),
            errors=problem.errors,
            description_placeholders=problem.details | {CONF_NAME: as_plain_text(name)},
        )

    @property
    def _own_entry(self) -> ProjectorConfigEntry | None:
        if self.source == SOURCE_RECONFIGURE:
            return self._get_reconfigure_entry()
        return self._get_reauth_entry() if self.source == SOURCE_REAUTH else None

    @property
    def _other_entries(self) -> list[ConfigEntry]:
        entries = self._async_current_entries(include_ignore=False)
        return [entry for entry in entries if entry is not self._own_entry]

    def _show_form(self) -> ConfigFlowResult:
        problem, values = self._problem, self._form
        if self._form_step == _SERIAL:
            can_swap = self._own_entry and any(
                CONF_DEVICE in entry.data for entry in self._other_entries
            )
            schema = forms.serial_schema(
                (*problem.offers, forms.CONF_SWAP) if can_swap else problem.offers,
                expanded=problem.concerns_advanced
                or any(values.get(forms.CONF_ADVANCED, {}).values()),
            )
        else:
            schema = forms.network_schema(problem.offers)
            values = forms.for_network(values)
        return self.async_show_form(
            step_id=self._form_step,
            data_schema=self.add_suggested_values_to_schema(schema, values),
            errors=problem.errors,
            description_placeholders=problem.details
            | {"evidence": as_report(problem.evidence)},
        )

    async def _async_show_problem(
        self, error: ProjectorError, plan: Plan | None
    ) -> ConfigFlowResult:
        if error.key == "conflict_same_id":
            other = as_plain_text(error.details["other"])
            raise AbortFlow("already_configured", {"other": other})
        if isinstance(error, ChainError) and error.ids:
            self._chain = error
            return await self.async_step_pick_id()
        # Before the first entry is set up, the texts for phrase() are not loaded.
        await async_load_integrations(self.hass, {DOMAIN})
        self._problem = describe(error, plan)
        return self._show_form()

    async def _async_submit(self, form: dict[str, Any]) -> ConfigFlowResult:
        if form.get(forms.CONF_DETECT):
            form = form | {CONF_MODEL: forms.AUTO, forms.CONF_ADD_ANYWAY: False}
            del form[forms.CONF_DETECT]
        self._form = form
        if (entry := self._own_entry) and not form.get(CONF_PASSWORD):
            # The form never shows the stored password, so a blank one keeps it.
            form = form | {CONF_PASSWORD: entry.data.get(CONF_PASSWORD, "")}
        make = async_plan_serial if self._form_step == _SERIAL else async_plan_network
        plan = None
        try:
            self._plan = plan = await make(self.hass, form, self._other_entries, entry)
            if form.get(forms.CONF_ADD_ANYWAY):
                if plan.model is None:
                    raise InvalidRequestError("model_needed")
                return await self._async_finish(Finding(plan.endpoint))
            if plan.model:
                return await self._async_follow(await self._async_search(plan))
        except ProjectorError as error:
            return await self._async_show_problem(error, plan)
        self._searching = self.hass.async_create_background_task(
            self._async_detect(plan), f"{DOMAIN} detection"
        )
        return await self.async_step_detect()

    async def _async_detect(self, plan: Plan) -> Detection | ProjectorError:
        shown_until = self.hass.loop.time() + _LEAST_PROGRESS_SECONDS
        outcome: Detection | ProjectorError
        try:
            outcome = await self._async_search(plan)
        except ProjectorError as error:
            outcome = error
        await asyncio.sleep(shown_until - self.hass.loop.time())
        return outcome

    async def _async_search(self, plan: Plan) -> Detection:
        return await async_search(
            self.hass, plan, self._own_entry, self.async_update_progress
        )

    async def _async_follow(self, detection: Detection) -> ConfigFlowResult:
        """Finish, unless the user has to choose the model."""
        self._detection = detection
        finding, chosen = detection.finding, self._plan.model
        await self._async_check_is_new(finding)
        is_listed = finding.is_named(detection.model)
        if chosen is None and is_listed:
            return await self._async_finish(finding.as_model(detection.model))
        if chosen and (chosen.learns or not finding.name or finding.is_named(chosen)):
            return await self._async_finish(finding)
        if is_listed:
            return await self.async_step_other_model()
        if finding.name:
            return await self.async_step_unlisted_model()
        if lookalikes(detection.model):
            return await self.async_step_pick_model()
        return await self.async_step_confirm_model()

    async def _async_confirm(
        self, step_id: str, user_input: dict[str, Any] | None
    ) -> ConfigFlowResult:
        finding, proposed = self._detection.finding, self._detection.model
        endpoint = finding.endpoint
        if user_input is not None:
            model = MODELS[user_input[CONF_MODEL]]
            tries = [Try(replace(endpoint, model=model), None)]
            plan = replace(self._plan, model=model, tries=tries)
            try:
                if model not in (proposed, endpoint.model):
                    await self._async_search(plan)
                # Standby may have hidden what would have shown a listed model.
                is_fallback = proposed.learns and model.learns and not finding.name
                is_open = is_fallback and finding.phase is not Phase.ON
                return await self._async_finish(
                    finding.as_model(model), check_later=is_open and not endpoint.on_lan
                )
            except ProjectorError as error:
                self._form = self._form | {CONF_MODEL: model.key}
                return await self._async_show_problem(error, plan)
        return self.async_show_form(
            step_id=step_id,
            data_schema=forms.model_schema(proposed, endpoint),
            description_placeholders={
                "maker": proposed.codec.maker,
                "chosen": forms.full_name(endpoint.model),
                "proposed": forms.full_name(proposed),
                "told": as_plain_text(finding.name or ""),
            },
        )

    async def _async_check_is_new(self, finding: Finding) -> None:
        endpoint, others = finding.endpoint, self._other_entries
        staying = [entry for entry in others if entry not in self._plan.displaced]
        neighbors = await async_entries_on(self.hass, endpoint, staying)
        check_can_join(self.hass, endpoint, neighbors)
        check_is_new(self.hass, finding, others, adding=self._own_entry is None)

    async def _async_finish(
        self, finding: Finding, *, check_later: bool = False
    ) -> ConfigFlowResult:
        endpoint = finding.endpoint
        # Another flow may have finished while this one waited.
        await self._async_check_is_new(finding)
        title, unique_id = title_of(endpoint), unique_id_of(finding)
        data = data_for(endpoint) | ({CONF_CHECK_MODEL: True} if check_later else {})
        if entry := self._own_entry:
            is_renamed = entry.title != title_of(endpoint_for(entry.data))
            swapped = await async_swap_ports(
                self.hass, entry, endpoint, self._plan.displaced
            )
            return self.async_update_reload_and_abort(
                entry,
                unique_id=unique_id,
                title=entry.title if is_renamed else title,
                data=data,
                reason="ports_swapped" if swapped else "reconfigure_successful",
            )
        await self.async_set_unique_id(unique_id, raise_on_progress=False)
        spare = list(endpoint.model.spare_inputs)
        return self.async_create_entry(
            title=title,
            data=data,
            options={CONF_HIDDEN_SOURCES: spare} if spare else None,
            description="banner" if finding.after_banner else None,
        )
