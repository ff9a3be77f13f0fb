"""The keys that every kind of assignment has. A kind adds its own in a subclass of `TaskForm`."""

from abc import abstractmethod
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, model_validator

from generator.assignment.values import Choice, Words


class Form(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _blank_means_default(cls, typed: Any) -> Any:
        """A section or an optional key with nothing after its colon is as good as absent."""
        if not isinstance(typed, dict):
            return typed
        optional = {key for key, field in cls.model_fields.items() if not field.is_required()}
        return {key: value for key, value in typed.items() if value != "" or key not in optional}


# The lengths are what the cells of the title block hold in narrowed lettering.
class TitleBlockForm(Form):
    designation: Annotated[str, Words(24)] = Field("", description="The code that starts every document's designation")
    author: Annotated[str, Words(24)] = Field("", description="The name after «Разраб.»")
    checker: Annotated[str, Words(24)] = Field("", description="The name after «Пров.»")
    organisation: Annotated[str, Words(40)] = Field("", description="The university or department")
    group: Annotated[str, Words(24)] = Field("", description="The student's group")


class DrawingsForm(Form):
    pictorial: Annotated[Literal["shaded", "line"], Choice(("shaded", "line"))] = Field(
        "shaded", description="The style of the 3D sheet"
    )
    font: Annotated[str, Words(80)] = Field(
        "", description="The font file that the DXF text style names, in place of Kulman's own"
    )


class TaskForm(Form):
    title_block: TitleBlockForm = Field(default_factory=TitleBlockForm)
    drawings: DrawingsForm = Field(default_factory=DrawingsForm)

    @abstractmethod
    def task(self) -> Any:
        """What the kind's calculation takes."""
