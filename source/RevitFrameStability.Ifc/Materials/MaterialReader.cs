using System.Collections.Concurrent;
using RevitFrameStability.Core.Buildings;
using RevitFrameStability.Ifc.Parsing;
using RevitFrameStability.Ifc.Schema;
using RevitFrameStability.Readers.Materials;
using RevitFrameStability.Solver;

namespace RevitFrameStability.Ifc.Materials;

/// <summary>Finds an element's material: its own, or its type's, or the one that its properties or its name speak of.</summary>
/// <param name="readsFloors">True for slabs, whose thin concrete layer is a topping; on a wall it is a facing.</param>
internal sealed class MaterialReader(IfcModel model, PropertyReader properties, bool readsFloors)
{
    /// <summary>A layer with less of the whole thickness is a facing or a topping.</summary>
    private const double LeastCoreShare = 0.2;

    private static readonly ElementMaterial None = new();

    private readonly ConcurrentDictionary<long, ElementMaterial> _known = new();
    private readonly ConcurrentDictionary<string, MaterialKind> _kindOfName = new();

    public PropertyReader Properties => properties;

    public ElementMaterial Of(StepEntity element, Wording wording)
    {
        var stated = Definitions(element).Select(definition => Definition(definition, 0)).ToList();
        var material = stated.Find(found => found.Kind != MaterialKind.Unknown) ?? stated.FirstOrDefault(None);
        if (stated.Find(found => found.Profile is not null) is { } profiled)
            material = material with
            {
                Profile = profiled.Profile,
                EndProfile = profiled.EndProfile,
                CardinalPoint = profiled.CardinalPoint,
            };
        if (material.Kind is not (MaterialKind.Unknown or MaterialKind.Concrete))
            return material;

        var facts = properties.OfElement(element);
        if (material.Kind == MaterialKind.Unknown)
            material = FromOtherEvidence(material, facts, wording);
        return material.Kind == MaterialKind.Concrete
            ? material with { Fck = facts.Fck ?? material.Fck ?? wording.Fck, UnitWeight = null }
            : material;
    }

    /// <summary>Its own and its type's; else those of the assembly that it is a part of.</summary>
    private List<StepEntity> Definitions(StepEntity element)
    {
        List<StepEntity> own = [.. model.Materials[element.Id], .. model.TypeOf(element) is { } type ? model.Materials[type.Id] : []];
        var isMember = element.Type is not ("IFCPLATE" or "IFCBUILDINGELEMENTPROXY");
        var assemblies = model.Wholes[element.Id].Where(whole => whole.Type == "IFCELEMENTASSEMBLY");
        return own.Count > 0 || !isMember ? own : [.. assemblies.SelectMany(whole => model.Materials[whole.Id])];
    }

    /// <summary>The order in which kinds are taken for the structure of something made of several.</summary>
    private static int Rank(MaterialKind kind) =>
        kind switch
        {
            MaterialKind.Concrete => 0,
            MaterialKind.Masonry => 1,
            MaterialKind.Steel or MaterialKind.Timber => 2,
            MaterialKind.Unknown => 3,
            _ => 4,
        };

    private ElementMaterial FromOtherEvidence(ElementMaterial material, PropertyFacts facts, Wording wording)
    {
        if (facts.MaterialName is { } name && _kindOfName.GetOrAdd(name, MaterialWords.OfMaterial) is not MaterialKind.Unknown and var kind)
            return material with
            {
                Name = name,
                Kind = kind,
                Fck = kind == MaterialKind.Concrete ? ConcreteStrength.OfMaterial(name) : null,
                UnitWeight = UnitWeights.Of(name, kind),
            };
        var named = wording.Material;
        if (named == MaterialKind.Unknown)
            return facts.Fck is null ? material : material with { Kind = MaterialKind.Concrete };

        // A finish named on a floor or wall says nothing of what is under it.
        return named == MaterialKind.Other ? material : material with { Kind = named, FromName = true };
    }

    private ElementMaterial Definition(StepEntity? found, int depth)
    {
        if (found is not { } definition || depth > 4)
            return None;
        return _known.TryGetValue(definition.Id * 8 + depth, out var known)
            ? known
            : _known[definition.Id * 8 + depth] = definition.Type switch
            {
                "IFCMATERIAL" => Single(definition),
                "IFCMATERIALLAYER" or "IFCMATERIALLAYERWITHOFFSETS" => Definition(definition[0].AsEntity, depth + 1),
                "IFCMATERIALCONSTITUENT" => Definition(definition[2].AsEntity, depth + 1),
                "IFCMATERIALPROFILE" or "IFCMATERIALPROFILEWITHOFFSETS" => Definition(definition[2].AsEntity, depth + 1) with
                {
                    Profile = definition[3].AsEntity,
                },
                "IFCMATERIALLIST" => Foremost(definition[0], depth),
                "IFCMATERIALCONSTITUENTSET" or "IFCMATERIALPROFILESET" => Foremost(definition[2], depth),
                "IFCMATERIALPROFILESETUSAGE" or "IFCMATERIALPROFILESETUSAGETAPERING" => ProfileUsage(definition, depth),
                "IFCMATERIALLAYERSET" => Layered(definition, depth),
                "IFCMATERIALLAYERSETUSAGE" => LayerUsage(definition, depth),
                _ => None,
            };
    }

    private ElementMaterial Single(StepEntity material)
    {
        var facts = properties.OfMaterial(material);
        var (name, fck) = (material[0].Text, facts.Fck);
        var labels = new[] { name, material[2].Text, material[1].Text }.OfType<string>().ToList();
        var kind = labels
            .Select(label => _kindOfName.GetOrAdd(label, MaterialWords.OfMaterial))
            .FirstOrDefault(found => found != MaterialKind.Unknown, fck is null ? MaterialKind.Unknown : MaterialKind.Concrete);
        return new(
            name,
            kind,
            kind == MaterialKind.Concrete
                ? labels.Select(ConcreteStrength.OfMaterial).FirstOrDefault(found => found is not null) ?? fck : null
        )
        {
            UnitWeight = UnitWeights.Of(string.Join(' ', labels), kind, facts.Density),
        };
    }

    private ElementMaterial Foremost(StepValue list, int depth) =>
        list.Items.Select(item => Definition(item.AsEntity, depth + 1)).MinBy(material => Rank(material.Kind)) ?? None;

    private ElementMaterial ProfileUsage(StepEntity usage, int depth) =>
        Definition(usage[0].AsEntity, depth + 1) with
        {
            CardinalPoint = usage[1].AsNumber is >= 1 and <= 19 and var point ? (int)point : null,
            EndProfile = Definition(usage[3].AsEntity, depth + 1).Profile,
        };

    private ElementMaterial Layered(StepEntity set, int depth)
    {
        var drawn = set[0].Items.Select(item => item.AsEntity).OfType<StepEntity>().ToList();
        if (drawn.Count == 0)
            return None;
        var materials = drawn.ConvertAll(layer => Definition(layer, depth + 1));
        var layers = BuildUp.AsBuilt([.. drawn.Zip(materials, LayerOf)]);
        var total = layers.Sum(layer => layer.Thickness);
        var topping = readsFloors ? BuildUp.Topping(layers) : null;
        var core =
            topping
            ?? Enumerable
                .Range(0, layers.Count)
                .MinBy(i => (layers[i].Thickness < Math.Min(LeastCoreShare * total, 0.08), Rank(layers[i].Kind), -layers[i].Thickness));

        // Layers of concrete that touch, as a plank and its topping do, act as one.
        var (first, last, kind) = (core, core, layers[core].Kind);
        while (first > 0 && Joins(first - 1))
            first--;
        while (last < layers.Count - 1 && Joins(last + 1))
            last++;
        var thickness = layers[first..(last + 1)].Sum(layer => layer.Thickness);
        var mayBeConcrete = kind is MaterialKind.Concrete or MaterialKind.Unknown;
        return materials[core] with
        {
            Kind = kind,
            Thickness = total,
            Core = mayBeConcrete && thickness > 0 && thickness < total - 1e-4 ? new(layers[..first], thickness, layers[(last + 1)..]) : null,
            UnitWeight = mayBeConcrete ? null : BuildUp.MeanUnitWeight(layers),
        };

        bool Joins(int index) => kind == MaterialKind.Concrete && layers[index].Kind == kind;
    }

    private MaterialLayer LayerOf(StepEntity layer, ElementMaterial material)
    {
        var thickness = Math.Max(layer[1].AsNumber ?? 0, 0) * model.Metres;
        var isAirGap = layer[2].Flag == true;
        return isAirGap
            ? new(material.Name, MaterialKind.Other, thickness, 0)
            : new(material.Name, material.Kind, thickness, material.UnitWeight);
    }

    private ElementMaterial LayerUsage(StepEntity usage, int depth)
    {
        var material = Definition(usage[0].AsEntity, depth + 1);
        var axis = usage[1].Enumeration switch
        {
            "AXIS1" => Vector3.UnitX,
            "AXIS2" => Vector3.UnitY,
            _ => Vector3.UnitZ,
        };
        return material.Core is { } core
            ? material with
            {
                Core = core with { Direction = usage[2].Enumeration == "NEGATIVE" ? -axis : axis },
            }
            : material;
    }
}
